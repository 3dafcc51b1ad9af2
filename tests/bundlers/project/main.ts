// Prints what a few matches give, and the line that a stack trace gives for an arm that throws.
import { AsyncResult, IronEnum, match, Ok } from "iron-enum";
import { view } from "./(shop)/[...slug]/view.jsx";

const Shape = IronEnum<{
  Circle: number;
  Box: { width: number; height: number };
  Dot: undefined;
}>();
type Shape = typeof Shape._.typeOf;

const area = (shape: Shape): number =>
  shape.match({
    Circle: (radius: number) => 3 * radius ** 2,
    Box: ({ width, height }) => width * height,
    Dot: () => {
      throw new Error("ours");
    },
  });

async function placeOf(fail: () => unknown): Promise<unknown> {
  try {
    return await fail();
  } catch (error) {
    return (error as Error).stack?.match(/([\w.]+:\d+):\d+/)?.[1];
  }
}

const later = () =>
  AsyncResult.from(Promise.resolve(Ok(1))).match({
    Ok: () => {
      throw new Error("a stranger's");
    },
    Err: () => 0,
  });

const results = [
  area(Shape.Circle(2)) + area(Shape.Box({ width: 2, height: 3 })),
  1 + match(Ok(1).toJSON(), { Ok: (n) => n, _: () => 0 }),
  view(Ok("fine")),
];
Promise.all([placeOf(() => area(Shape.Dot())), placeOf(later)]).then((places) =>
  console.log(JSON.stringify({ results, places })),
);
