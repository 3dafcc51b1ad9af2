import { Component, computed, signal } from "@angular/core";
import { FormField, form } from "@angular/forms/signals";
import { Some } from "iron-enum";
import { revive, toPlain } from "iron-enum/plain";

@Component({
  selector: "nick-form",
  imports: [FormField],
  template: `@if (fields.nick.data; as nick) { <input [formField]="nick" /> }`,
})
export class NickForm {
  readonly model = signal(toPlain({ nick: Some("ada") }));
  readonly fields = form(this.model);
  readonly live = computed(() => revive(this.model()));
}
