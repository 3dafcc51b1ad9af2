import { keepErrors } from "iron-enum/plain";
import { createLogger, format, type transport } from "winston";

export const createLog = (transports: transport[]) =>
  createLogger({ format: format.json({ replacer: keepErrors }), transports });
