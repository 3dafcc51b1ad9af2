// The names that a generated module cannot give to a definition.
import { PROVIDED } from "./preamble.js";

/** What a type or a constant cannot be called, and the globals that a module uses. */
const WORDS =
  `abstract any arguments as asserts await bigint boolean break case catch class const continue
  debugger default delete do else enum eval export extends false finally for function if implements
  import in infer instanceof interface intrinsic keyof let never new null number object package
  private protected public readonly return static string super switch symbol this throw true try
  type typeof undefined unique unknown var void while with yield
  __proto__ __esModule exports globalThis module require BigInt Infinity NaN Object RegExp`.split(
    /\s+/,
  );

export const RESERVED: readonly string[] = [...WORDS, ...PROVIDED];
