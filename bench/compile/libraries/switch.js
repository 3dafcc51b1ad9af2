export const make = (tag, data) => ({ tag, data });

export const compiled4 = (value) => {
  switch (value.tag) {
    case "V0":
      return value.data + 0;
    case "V1":
      return value.data + 1;
    case "V2":
      return value.data + 2;
    case "V3":
      return value.data + 3;
  }
};

export const compiled40 = (value) => {
  switch (value.tag) {
    case "V0":
      return value.data + 0;
    case "V1":
      return value.data + 1;
    case "V2":
      return value.data + 2;
    case "V3":
      return value.data + 3;
    case "V4":
      return value.data + 4;
    case "V5":
      return value.data + 5;
    case "V6":
      return value.data + 6;
    case "V7":
      return value.data + 7;
    case "V8":
      return value.data + 8;
    case "V9":
      return value.data + 9;
    case "V10":
      return value.data + 10;
    case "V11":
      return value.data + 11;
    case "V12":
      return value.data + 12;
    case "V13":
      return value.data + 13;
    case "V14":
      return value.data + 14;
    case "V15":
      return value.data + 15;
    case "V16":
      return value.data + 16;
    case "V17":
      return value.data + 17;
    case "V18":
      return value.data + 18;
    case "V19":
      return value.data + 19;
    case "V20":
      return value.data + 20;
    case "V21":
      return value.data + 21;
    case "V22":
      return value.data + 22;
    case "V23":
      return value.data + 23;
    case "V24":
      return value.data + 24;
    case "V25":
      return value.data + 25;
    case "V26":
      return value.data + 26;
    case "V27":
      return value.data + 27;
    case "V28":
      return value.data + 28;
    case "V29":
      return value.data + 29;
    case "V30":
      return value.data + 30;
    case "V31":
      return value.data + 31;
    case "V32":
      return value.data + 32;
    case "V33":
      return value.data + 33;
    case "V34":
      return value.data + 34;
    case "V35":
      return value.data + 35;
    case "V36":
      return value.data + 36;
    case "V37":
      return value.data + 37;
    case "V38":
      return value.data + 38;
    case "V39":
      return value.data + 39;
  }
};

export const compiledOperand = (value) => 1 + compiled4(value);

export function compiledStatement(values) {
  let sum = 0;
  for (const value of values) {
    switch (value.tag) {
      case "V0":
        sum += value.data + 0;
        break;
      case "V1":
        sum += value.data + 1;
        break;
      case "V2":
        sum += value.data + 2;
        break;
      case "V3":
        sum += value.data + 3;
        break;
    }
  }
  return sum;
}

export const interpreter = (node, slots) => {
  switch (node.tag) {
    case "Num":
      return node.data;
    case "Var": {
      const slot = node.data;
      return slots[slot];
    }
    case "Add": {
      const { left, right } = node.data;
      return (interpreter(left, slots) + interpreter(right, slots)) | 0;
    }
    case "Sub": {
      const { left, right } = node.data;
      return (interpreter(left, slots) - interpreter(right, slots)) | 0;
    }
    case "Mul": {
      const { left, right } = node.data;
      return (interpreter(left, slots) * interpreter(right, slots)) & 1023;
    }
    case "Min": {
      const { left, right } = node.data;
      return Math.min(interpreter(left, slots), interpreter(right, slots));
    }
    case "Max": {
      const { left, right } = node.data;
      return Math.max(interpreter(left, slots), interpreter(right, slots));
    }
    case "Less": {
      const { left, right } = node.data;
      return interpreter(left, slots) < interpreter(right, slots) ? 1 : 0;
    }
    case "Neg": {
      const inner = node.data;
      return -interpreter(inner, slots) | 0;
    }
    case "Abs": {
      const inner = node.data;
      return Math.abs(interpreter(inner, slots));
    }
    case "If": {
      const { test, yes, no } = node.data;
      return interpreter(interpreter(test, slots) ? yes : no, slots);
    }
    case "Let": {
      const { slot, value, body } = node.data;
      const outer = slots[slot];
      slots[slot] = interpreter(value, slots);
      const result = interpreter(body, slots);
      slots[slot] = outer;
      return result;
    }
  }
};

export const reducer = (cart, event) => {
  switch (event.tag) {
    case "Added": {
      const { cents, count } = event.data;
      return { cents: cart.cents + cents * count, items: cart.items + count };
    }
    case "Removed": {
      const { cents } = event.data;
      if (cart.items === 0) return cart;
      return { cents: cart.cents - cents, items: cart.items - 1 };
    }
    case "Discounted": {
      const cents = event.data;
      return { cents: cart.cents - cents, items: cart.items };
    }
    case "Cleared":
      return { cents: 0, items: 0 };
    case "Viewed":
      return cart;
  }
};
