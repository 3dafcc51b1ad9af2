// Today's command, as the checkout's `package.json` names it.
import { bin } from "../../package.json";

export const command = [process.execPath, `${import.meta.dir}/../../${bin["iron-enum"]}`];
