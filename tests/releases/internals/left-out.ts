// For what no entry gives access to. A test that calls it is left out.
export const LEFT_OUT = "This test is of an inner module that no entry serves";

function leaveOut() {
  throw new Error(LEFT_OUT);
}

export { leaveOut as cached, leaveOut as fail, leaveOut as transform };
