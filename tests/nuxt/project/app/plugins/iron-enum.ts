import { enumTransport } from "iron-enum/plain";

export default definePayloadPlugin(() => {
  definePayloadReducer("IronEnum", enumTransport.encode);
  definePayloadReviver("IronEnum", enumTransport.decode);
});
