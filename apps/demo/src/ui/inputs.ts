import { derived, effect, type NumberProperty, type WritableProperty } from '@grid/observe';
import { type Mixer, ValueChangePlayer } from '@grid/observe/sound';
import type { EventStream } from '@grid/observe/state';
import { byId, paintTrack } from './dom.js';

/** Binds the page's controls to the model. What they do enters the event stream as the user's. */
export class Inputs {
  constructor(
    private readonly events: EventStream,
    private readonly mixer: Mixer,
  ) {}

  asUser(work: () => void): void {
    this.events.as('user', work);
  }

  on<Type extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    const listener = (event: Event): void => this.asUser(() => handle(event as HTMLElementEventMap[Type]));
    target.addEventListener(type, listener, { passive: false });
  }

  button(id: string, act: () => void, isEnabled: () => boolean = () => true): void {
    const button = byId(id);
    // Unlike `disabled`, this keeps the focus on a button that has just run out of work.
    effect(() => void (button.ariaDisabled = String(!isEnabled())));
    this.on(button, 'click', () => isEnabled() && act());
  }

  /** The slider's range is the property's. Its value shows in the `output` that is for it. */
  slider(id: string, property: NumberProperty, describe = (): string => withUnits(property)): void {
    const input = byId<HTMLInputElement>(id);
    const output = document.querySelector(`output[for="${id}"]`)!;
    effect(() => {
      const { value, range } = property;
      Object.assign(input, { min: range.min, max: range.max });
      input.valueAsNumber = value;
      paintTrack(input);
      output.textContent = input.ariaValueText = describe();
    });
    // The player watches no property, so a restored state or an animation makes no sound.
    const range = derived(() => property.range);
    const ticks = new ValueChangePlayer(range, { mixer: this.mixer, thresholds: 11 });
    this.on(input, 'input', () => {
      ticks.playIfThresholdReached(input.valueAsNumber, property.value);
      property.set(input.valueAsNumber);
    });
  }

  checkbox(id: string, property: WritableProperty<boolean>): void {
    const input = byId<HTMLInputElement>(id);
    property.subscribe((checked) => (input.checked = checked));
    this.on(input, 'change', () => property.set(input.checked));
  }

  radios<T extends string>(name: string, property: WritableProperty<T>): void {
    for (const input of document.querySelectorAll<HTMLInputElement>(`input[name="${name}"]`)) {
      property.subscribe((value) => (input.checked = value === input.value));
      this.on(input, 'change', () => property.set(input.value as T));
    }
  }
}

const withUnits = ({ value, units = '' }: NumberProperty): string => `${Number(value.toFixed(1))}${units}`;
