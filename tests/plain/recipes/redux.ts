import { createSelector, createSlice, type PayloadAction } from "@reduxjs/toolkit";
import { Ok, type Option, type Result, Some } from "iron-enum";
import { type Plain, revive, toPlain } from "iron-enum/plain";

type Login = Result<Option<{ name: string }>, string>;
const initialState: { login: Plain<Login> } = toPlain({ login: Ok(Some({ name: "guest" })) });

export const session = createSlice({
  name: "session",
  initialState,
  reducers: {
    answered: {
      prepare: (login: Login) => ({ payload: toPlain(login) }),
      reducer(state, action: PayloadAction<Plain<Login>>) {
        state.login = action.payload;
      },
    },
    renamed({ login }, action: PayloadAction<string>) {
      if (login.tag === "Ok" && login.data.tag === "Some") login.data.data.name = action.payload;
    },
  },
});

export const selectLogin = createSelector(
  (state: { session: typeof initialState }) => state.session.login,
  (login) => revive(login),
);
