import { api, field, java, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import type { Icon } from '../graphics/drawable/Icon';
import { Parcelable } from '../os/Parcelable';
import { ParcelledValue, valueCreator } from '../os/ParcelledValue';

const nobody = () => ({
  name: null as CharSequence | null,
  icon: null as Icon | null,
  uri: null as string | null,
  key: null as string | null,
  bot: false,
  important: false,
});

@java('android.app.Person', { since: 28, implements: [Parcelable] })
export class Person extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator<Person>();

  constructor(private readonly parts = nobody()) {
    super();
  }

  @api('()Ljava/lang/CharSequence;') getName(): CharSequence | null {
    return this.parts.name;
  }

  @api('()Landroid/graphics/drawable/Icon;') getIcon(): Icon | null {
    return this.parts.icon;
  }

  @api('()Ljava/lang/String;') getUri(): string | null {
    return this.parts.uri;
  }

  @api('()Ljava/lang/String;') getKey(): string | null {
    return this.parts.key;
  }

  @api('()Z') isBot(): boolean {
    return this.parts.bot;
  }

  @api('()Z') isImportant(): boolean {
    return this.parts.important;
  }

  @api('()Landroid/app/Person$Builder;') toBuilder(): PersonBuilder {
    return new PersonBuilder({ ...this.parts });
  }
}

@java('android.app.Person$Builder', { since: 28, newable: true })
export class PersonBuilder extends JavaObject {
  constructor(private readonly parts = nobody()) {
    super();
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Person$Builder;') setName(
    name: CharSequence | null,
  ): this {
    this.parts.name = name;
    return this;
  }

  @api('(Landroid/graphics/drawable/Icon;)Landroid/app/Person$Builder;') setIcon(
    icon: Icon | null,
  ): this {
    this.parts.icon = icon;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/app/Person$Builder;') setUri(uri: string | null): this {
    this.parts.uri = uri;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/app/Person$Builder;') setKey(key: string | null): this {
    this.parts.key = key;
    return this;
  }

  @api('(Z)Landroid/app/Person$Builder;') setBot(bot: boolean): this {
    this.parts.bot = bot;
    return this;
  }

  @api('(Z)Landroid/app/Person$Builder;') setImportant(important: boolean): this {
    this.parts.important = important;
    return this;
  }

  @api('()Landroid/app/Person;') build(): Person {
    return new Person({ ...this.parts });
  }
}
