import type { EnumOf, Option, Result } from "iron-enum";

export type Faults = { Missing: { id: number }; Denied: undefined; Slow: number };
export type Fault = EnumOf<Faults>;

export declare const flag: boolean;
export declare const result: Result<number, string>;
export declare const other: Result<Date, Error>;
export declare const faulty: Result<number, Fault>;
export declare const option: Option<number>;
