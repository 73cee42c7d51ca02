import { attributeWithId, type XmlElement } from '@apk/resources/binary-xml';
import { ValueType, type ResourceValue } from '@apk/resources/values';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { deviceKnowsAttribute } from './attribute-levels';
import { AttributeLayers, orNull } from './AttributeLayers';
import { AttributeValues } from './AttributeValues';
import type { Resources } from './Resources';
import { findSystemResource, isSystemId, systemApk, systemResourceName } from './system-resources';
import type { Theme } from './Theme';
import { CompiledXmlParser, positionOfLine } from './XmlResourceParser';

const idsByName = new Map<string, number>();
const namesById = new Map<number, string | undefined>();

/** 0 for a private attribute that framework.apk does not define, which nothing can then set. */
function attributeId(name: string): number {
  let id = idsByName.get(name);
  if (id === undefined) idsByName.set(name, (id = findSystemResource('attr', name)));
  return id;
}

function attributeName(id: number): string | undefined {
  if (!namesById.has(id)) namesById.set(id, systemResourceName(id)?.entry);
  return namesById.get(id);
}

/**
 * The system's attributes of one element, by name, each resolved when it is read. An attribute that
 * is newer than the device counts only where the system's own resources set it.
 */
export class StyledAttributes extends AttributeValues<string> {
  /** Whether a `?` reference was read with no theme to resolve it. */
  needsTheme = false;
  private readonly layers: AttributeLayers;

  constructor(
    resources: Resources,
    theme: Theme | null,
    readonly element: XmlElement | null,
    private readonly systemElement: boolean,
    defaultStyleAttribute = 0,
    defaultStyle = 0,
  ) {
    super(resources, theme);
    this.layers = new AttributeLayers(
      resources.lookup,
      element,
      theme,
      defaultStyleAttribute,
      defaultStyle,
    );
  }

  get positionDescription(): string {
    return this.element ? positionOfLine(this.element.line) : '<internal>';
  }

  peek(name: string): ResourceValue | null {
    const id = attributeId(name);
    const written = id === 0 ? null : this.written(id);
    if (written === null || !this.counts(id, name, written)) return null;
    const value = orNull(this.layers.resolve(written));
    if (this.theme || value?.type !== ValueType.attribute) return value;
    this.missTheme();
    return null;
  }

  /** The names of the system's attributes that the element or its styles set. */
  names(): string[] {
    const { element, style, defaults } = this.layers;
    const ids = new Set([...defaults.keys(), ...style.keys()]);
    for (const { id } of element?.attributes ?? []) ids.add(id);
    const names: string[] = [];
    for (const id of ids) {
      const name = isSystemId(id) ? attributeName(id) : undefined;
      const written = this.layers.written(id);
      if (name !== undefined && written && this.counts(id, name, written)) names.push(name);
    }
    return names;
  }

  protected written(id: number): ResourceValue | null {
    return this.layers.written(id);
  }

  protected missTheme(): void {
    this.needsTheme = true;
  }

  private counts(id: number, name: string, written: ResourceValue): boolean {
    if (deviceKnowsAttribute(id) || !(name in R.attr)) return true;
    const inElement = this.element && attributeWithId(this.element, id)?.value === written;
    return inElement ? this.systemElement : written.strings === systemApk().resources.strings;
  }
}

/** How a platform class reads its XML attributes. The arguments are `obtainStyledAttributes`'s. */
export function styledAttributes(
  context: { getTheme(): Theme },
  attrs: AttributeSet | null,
  defaultStyleAttribute = 0,
  defaultStyle = 0,
): StyledAttributes {
  const theme = context.getTheme();
  const parser = attrs && CompiledXmlParser.from(attrs);
  const [element, system] = [parser?.element ?? null, parser?.system ?? false];
  return new StyledAttributes(
    theme.resources,
    theme,
    element,
    system,
    defaultStyleAttribute,
    defaultStyle,
  );
}
