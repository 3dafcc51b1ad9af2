import { createSerializationAdapter } from "@tanstack/router-core";
import { enumTransport, isLive } from "iron-enum/plain";

export const enumAdapter = createSerializationAdapter({
  key: "IronEnum",
  test: isLive,
  toSerializable: enumTransport.encode,
  fromSerializable: enumTransport.decode,
});
