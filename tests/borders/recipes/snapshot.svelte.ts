import { revive } from "iron-enum/plain";
import type { Reply } from "../../plain/recipes/user.js";

export function snapshotsOf(reply: Reply) {
  const draft = $state({ reply });
  const saved = revive($state.snapshot(draft));
  return { saved, bare: $state.snapshot(draft) };
}
