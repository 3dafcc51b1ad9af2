import { Result } from "iron-enum";
import pino, { type DestinationStream } from "pino";

const err = (error: unknown) => (error instanceof Error ? pino.stdSerializers.err(error) : error);
const result = (value: unknown) => (Result.isResult(value) ? value.mapErr(err) : value);

export const createLog = (out: DestinationStream) => pino({ serializers: { result } }, out);
