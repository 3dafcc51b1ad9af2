import { parse, stringify } from "devalue";
import { enumTransport } from "iron-enum/plain";

export const write = (data: unknown) => stringify(data, { IronEnum: enumTransport.encode });
export const read = (text: string) => parse(text, { IronEnum: enumTransport.decode });
