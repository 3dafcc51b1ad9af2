export function make(n) {
  switch (n % 4) {
    case 0:
      return { tag: "Queued", data: undefined };
    case 1:
      return { tag: "Running", data: { pid: n } };
    case 2:
      return { tag: "Done", data: { code: n } };
    default:
      return { tag: "Failed", data: { retries: n } };
  }
}

export function matchInline(job) {
  switch (job.tag) {
    case "Queued":
      return 0;
    case "Running":
      return job.data.pid;
    case "Done":
      return job.data.code + 1;
    default:
      return job.data.retries + 2;
  }
}

export { matchInline as match100k, matchInline as match1m };

export const heap = (data) => ({ tag: "Running", data });
