import type { Transport } from "@sveltejs/kit/hooks";
import { enumTransport } from "iron-enum/plain";

export const transport: Transport = { IronEnum: enumTransport };
