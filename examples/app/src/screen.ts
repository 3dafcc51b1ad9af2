import { IronEnum, Result, Try } from "iron-enum";

type Crate = { name: string; about: string };

export const Screen = IronEnum<{
  Idle: undefined;
  Loading: undefined;
  Loaded: Crate[];
  Failed: string;
}>();
export type Screen = typeof Screen._.typeOf;

const Reply = Result<Crate[], string>();

export async function load(show: (screen: Screen) => void): Promise<void> {
  show(Screen.Loading());
  const reply = await Try.async(
    async () => Reply._.parse(await (await fetch("/api/crates")).json()),
    () => "The server did not answer.",
  );
  show(reply.flatten().match({ Ok: Screen.Loaded, Err: Screen.Failed }));
}
