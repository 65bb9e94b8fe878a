import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import 'reactive-json-elements';
import { rjBuild, type Profile } from '../profile';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <label>Name in the app <input #name [value]="data().user.name" (input)="rename(name.value)" /></label>
    <label><input #box type="checkbox" [checked]="shown()" (change)="shown.set(box.checked)" /> Show the document</label>
    @if (shown()) {
      <reactive-json-root [rjBuild]="rjBuild" [data]="data()" (rj-change)="follow($event.detail.data)" />
    }
  `,
})
export class App {
  readonly rjBuild = rjBuild;
  readonly shown = signal(true);
  readonly data = signal<Profile>({ user: { name: 'Ada' } });

  rename(name: string) {
    this.data.update((data) => ({ ...data, user: { name } }));
  }

  follow(data: unknown) {
    this.data.set(data as Profile);
  }
}
