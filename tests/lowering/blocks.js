// Blocks for compilers to lower. Each takes the package and a `log`, and gives its result.

/** A resource for `using`. */
const resource = (log) => ({ [Symbol.dispose]: () => log("disposed") });

function fail() {
  throw new Error("broken");
}

/** A source for `for await`, which takes time to close. No compiler changes how it does that. */
const rows = (log) => ({
  [Symbol.asyncIterator]() {
    return this;
  },
  next: async () => ({ done: false, value: 1 }),
  return: async () => {
    log(await "closed");
    return { done: true, value: undefined };
  },
});

export const syncBlocks = {
  "steps that succeed": ({ Result, Ok }) =>
    Result.gen(function* () {
      return Ok((yield* Ok(1).try()) + (yield* Ok(2).try()));
    }),
  "an exit": ({ Result, Ok, Err }, log) =>
    Result.gen(function* () {
      yield* Err("declined").try();
      return Ok(log("shipped"));
    }),
  "an Option's exit": ({ Option, Some, None }, log) =>
    Option.gen(function* () {
      yield* None().try();
      return Some(log("shipped"));
    }),
  "catch, finally and using": ({ Result, Ok, Err }, log) =>
    Result.gen(function* () {
      using _file = resource(log);
      try {
        yield* Err("declined").try();
      } catch {
        log("caught");
      } finally {
        log(yield* Ok("finally").try());
      }
      return Ok(log("shipped"));
    }),
  "an exit in a finally": ({ Result, Err }) =>
    Result.gen(function* () {
      try {
        yield* Err("declined").try();
      } finally {
        yield* Err("cleanup").try();
      }
    }),
  "an exit in a generator that the block delegates to": ({ Result, Ok, Err }, log) => {
    function* pay() {
      yield* Err("declined").try();
    }
    return Result.gen(function* () {
      yield* pay();
      return Ok(log("shipped"));
    });
  },
};

/** `exit()` is a step that fails, of either kind. */
export const asyncBlocks = {
  "steps that succeed": ({ AsyncResult, Ok }) =>
    AsyncResult.gen(async function* () {
      return Ok((yield* Ok(1).try()) + (yield* AsyncResult.ok(2).try()) + (await 3));
    }),
  "an exit": ({ AsyncResult, Ok }, log, exit) =>
    AsyncResult.gen(async function* () {
      yield* exit();
      return Ok(log("shipped"));
    }),
  "an exit in a loop": ({ AsyncResult, Ok }, log, exit) =>
    AsyncResult.gen(async function* () {
      for (const item of [1, 2, 3]) log(yield* item === 2 ? exit() : AsyncResult.ok(item).try());
      return Ok(log("shipped"));
    }),
  "an exit in an inner block": ({ AsyncResult, Ok }, log, exit) =>
    AsyncResult.gen(async function* () {
      yield* AsyncResult.gen(async function* () {
        return Ok(yield* exit());
      }).try();
      return Ok(log("shipped"));
    }),
  "a payload that is a promise": ({ AsyncResult, Ok }) =>
    AsyncResult.gen(async function* () {
      const result = Ok(Promise.resolve(1));
      return Ok([yield* result.try(), yield* AsyncResult.from(result).try()]);
    }),
  "a step that rejects": ({ AsyncResult, Ok }) =>
    AsyncResult.gen(async function* () {
      try {
        return Ok(yield* AsyncResult.from(Promise.reject("offline")).try());
      } catch (thrown) {
        return Ok(thrown);
      }
    }),
  "catch, finally and using": ({ AsyncResult, Ok }, log, exit) =>
    AsyncResult.gen(async function* () {
      using _file = resource(log);
      try {
        yield* exit();
      } catch {
        log("caught");
      } finally {
        log("finally");
      }
      return Ok(log("shipped"));
    }),
  "an exit in a finally": ({ AsyncResult, Err }, _, exit) =>
    AsyncResult.gen(async function* () {
      try {
        yield* exit();
      } finally {
        yield* Err("cleanup").try();
      }
    }),
  "an exit of either kind in a finally": ({ AsyncResult, Err }, _, exit) =>
    AsyncResult.gen(async function* () {
      try {
        yield* Err("first").try();
      } finally {
        yield* exit();
      }
    }),
  "a finally that returns an Err": ({ AsyncResult, Err }, _, exit) =>
    AsyncResult.gen(async function* () {
      try {
        yield* exit();
      } finally {
        // biome-ignore lint/correctness/noUnsafeFinally: it is what is tested
        return Err("cleanup");
      }
    }),
  "a finally that awaits": ({ AsyncResult, Ok }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        yield* exit();
      } finally {
        await AsyncResult.ok("rolled back");
        log("finally");
      }
      return Ok(log("shipped"));
    }),
  "a finally with an async step": ({ AsyncResult, Ok }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        yield* exit();
      } finally {
        log(yield* AsyncResult.ok("finally").try());
      }
      return Ok(log("shipped"));
    }),
  "a finally with a sync step": ({ AsyncResult, Ok }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        yield* exit();
      } finally {
        log(yield* Ok("finally").try());
      }
    }),
  "an exit in a for await": ({ AsyncResult }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        for await (const _ of rows(log)) yield* exit();
      } finally {
        log("finally");
      }
    }),
  "a finally that closes an iterator": ({ AsyncResult }, log, exit) =>
    AsyncResult.gen(async function* () {
      const source = rows(log);
      try {
        await source.next();
        yield* exit();
      } finally {
        await source.return();
        log("finally");
      }
    }),
  "an exit in a for await over an array": ({ AsyncResult }, _, exit) =>
    AsyncResult.gen(async function* () {
      for await (const _ of [1, 2]) yield* exit();
    }),
  "an exit after a break from a for await": ({ AsyncResult }, log, exit) =>
    AsyncResult.gen(async function* () {
      for await (const _ of rows(log)) break;
      yield* exit();
    }),
  "a finally that ends by awaiting, in one that exits": ({ AsyncResult, Err }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        try {
          yield* exit();
        } finally {
          log("inner");
          await null;
        }
      } finally {
        yield* Err("cleanup").try();
      }
    }),
  "a finally that awaits, in one that exits": ({ AsyncResult, Err }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        try {
          yield* exit();
        } finally {
          await null;
          log("inner");
        }
      } finally {
        yield* Err("cleanup").try();
      }
    }),
  "a finally that awaits, in one that returns an Err": ({ AsyncResult, Err }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        try {
          yield* exit();
        } finally {
          await null;
          log("inner");
        }
      } finally {
        // biome-ignore lint/correctness/noUnsafeFinally: it is what is tested
        return Err("cleanup");
      }
    }),
  "a finally with an async step, in one that exits": ({ AsyncResult, Err }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        try {
          yield* exit();
        } finally {
          log(yield* AsyncResult.ok("inner").try());
        }
      } finally {
        yield* Err("cleanup").try();
      }
    }),
  "a finally that awaits, in one that throws": ({ AsyncResult }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        try {
          yield* exit();
        } finally {
          await null;
          log("inner");
        }
      } finally {
        fail();
      }
    }),
  "a finally with an async exit, in one that only logs": ({ AsyncResult }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        try {
          yield* exit();
        } finally {
          yield* AsyncResult.err("cleanup").try();
        }
      } finally {
        log("outer");
      }
    }),
  "a finally with an async exit, in one that awaits": ({ AsyncResult }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        try {
          yield* exit();
        } finally {
          yield* AsyncResult.err("cleanup").try();
        }
      } finally {
        log(await "outer");
      }
    }),
  "a finally with an async exit, in one that exits": ({ AsyncResult, Err }, _, exit) =>
    AsyncResult.gen(async function* () {
      try {
        try {
          yield* exit();
        } finally {
          yield* AsyncResult.err("inner").try();
        }
      } finally {
        yield* Err("cleanup").try();
      }
    }),
  "a success after a finally's throw is caught": ({ AsyncResult, Ok }, _, exit) =>
    AsyncResult.gen(async function* () {
      try {
        try {
          yield* exit();
        } finally {
          fail();
        }
      } catch {
        return Ok("forgiven");
      }
    }),
  "an await after a finally's break": ({ AsyncResult, Err }, log, exit) =>
    AsyncResult.gen(async function* () {
      for (const _ of [1, 2]) {
        try {
          yield* exit();
        } finally {
          // biome-ignore lint/correctness/noUnsafeFinally: it is what is tested
          break;
        }
      }
      log(await "after");
      return Err("later");
    }),
  "a finally that awaits an Err": ({ AsyncResult }, log, exit) =>
    AsyncResult.gen(async function* () {
      try {
        yield* exit();
      } finally {
        await AsyncResult.err("ignored");
        log("finally");
      }
    }),
  "a delegated exit before another": ({ AsyncResult, Err }, log, exit) => {
    async function* pay() {
      yield* exit();
    }
    return AsyncResult.gen(async function* () {
      yield* pay();
      log("shipped");
      yield* Err("later").try();
    });
  },
  "await using": ({ AsyncResult, Ok }, log, exit) =>
    AsyncResult.gen(async function* () {
      using _file = resource(log);
      await using _lock = { [Symbol.asyncDispose]: async () => log("released") };
      yield* exit();
      return Ok(log("shipped"));
    }),
  "a finally that returns": ({ AsyncResult, Ok }, _, exit) =>
    AsyncResult.gen(async function* () {
      try {
        yield* exit();
      } finally {
        // biome-ignore lint/correctness/noUnsafeFinally: it is what is tested
        return Ok("forgiven");
      }
    }),
  "an exit in a generator that the block delegates to": ({ AsyncResult, Ok }, log, exit) => {
    async function* pay() {
      yield* exit();
    }
    return AsyncResult.gen(async function* () {
      yield* pay();
      return Ok(log("shipped"));
    });
  },
  "cleanup by the chain's finally": ({ AsyncResult, Ok }, log, exit) =>
    AsyncResult.gen(async function* () {
      return Ok(yield* exit());
    }).finally(async () => log(await "finally")),
};
