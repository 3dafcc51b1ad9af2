import type { Reply } from "./user";

/** It throws unless each value in the reply has its methods, and each Date is one. */
export const describe = (reply: Reply): string =>
  reply.match({
    Ok: (user) =>
      user.mapOr("nobody", ({ name, since }) => `${name} since ${since.getUTCFullYear()}`),
    Err: (fault) =>
      fault.match({
        Banned: ({ until }) => `banned until ${until.getUTCFullYear()}`,
        Offline: () => "offline",
      }),
  });
