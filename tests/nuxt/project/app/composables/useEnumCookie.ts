import { parse, stringify } from "devalue";
import { Try } from "iron-enum";
import { enumTransport } from "iron-enum/plain";

const read = (text: string) => parse(decodeURIComponent(text), { IronEnum: enumTransport.decode });

export const useEnumCookie = <T>(name: string, initial: () => T) =>
  useCookie<T>(name, {
    default: initial,
    encode: (value) => encodeURIComponent(stringify(value, { IronEnum: enumTransport.encode })),
    // A cookie that cannot be read would otherwise be a 500, on each visit.
    decode: (text) => Try.sync(() => read(text ?? "")).unwrapOrElse(initial),
  });
