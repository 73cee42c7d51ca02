import { api, java, JavaObject } from '@vm';

@java('android.view.accessibility.AccessibilityNodeInfo$CollectionInfo', { since: 19 })
export class CollectionInfo extends JavaObject {
  private rows = 0;
  private columns = 0;
  private hierarchical = false;
  private selectionMode = 0;

  @api('<init>(IIZ)V', { since: 30 })
  @api('<init>(IIZI)V', { since: 29 })
  initCollectionInfo(
    rows: number,
    columns: number,
    hierarchical: boolean,
    selectionMode = 0,
  ): this {
    return Object.assign(this, { rows, columns, hierarchical, selectionMode });
  }

  @api('(IIZ)Landroid/view/accessibility/AccessibilityNodeInfo$CollectionInfo;')
  @api('(IIZI)Landroid/view/accessibility/AccessibilityNodeInfo$CollectionInfo;', { since: 21 })
  static obtain(
    rows: number,
    columns: number,
    hierarchical: boolean,
    selectionMode = 0,
  ): CollectionInfo {
    return new CollectionInfo().initCollectionInfo(rows, columns, hierarchical, selectionMode);
  }

  @api('()I') getRowCount(): number {
    return this.rows;
  }

  @api('()I') getColumnCount(): number {
    return this.columns;
  }

  @api('()Z') isHierarchical(): boolean {
    return this.hierarchical;
  }

  @api('()I', { since: 21 }) getSelectionMode(): number {
    return this.selectionMode;
  }
}

@java('android.view.accessibility.AccessibilityNodeInfo$CollectionItemInfo', { since: 19 })
export class CollectionItemInfo extends JavaObject {
  private row = 0;
  private rowSpan = 0;
  private column = 0;
  private columnSpan = 0;
  private heading = false;
  private selected = false;

  @api('<init>(IIIIZ)V', { since: 30 })
  @api('<init>(IIIIZZ)V', { since: 29 })
  initCollectionItemInfo(
    row: number,
    rowSpan: number,
    column: number,
    columnSpan: number,
    heading: boolean,
    selected = false,
  ): this {
    return Object.assign(this, { row, rowSpan, column, columnSpan, heading, selected });
  }

  @api('(IIIIZ)Landroid/view/accessibility/AccessibilityNodeInfo$CollectionItemInfo;')
  @api('(IIIIZZ)Landroid/view/accessibility/AccessibilityNodeInfo$CollectionItemInfo;', {
    since: 21,
  })
  static obtain(
    row: number,
    rowSpan: number,
    column: number,
    columnSpan: number,
    heading: boolean,
    selected = false,
  ): CollectionItemInfo {
    return new CollectionItemInfo().initCollectionItemInfo(
      row,
      rowSpan,
      column,
      columnSpan,
      heading,
      selected,
    );
  }

  @api('()I') getRowIndex(): number {
    return this.row;
  }

  @api('()I') getRowSpan(): number {
    return this.rowSpan;
  }

  @api('()I') getColumnIndex(): number {
    return this.column;
  }

  @api('()I') getColumnSpan(): number {
    return this.columnSpan;
  }

  @api('()Z') isHeading(): boolean {
    return this.heading;
  }

  @api('()Z', { since: 21 }) isSelected(): boolean {
    return this.selected;
  }
}

@java('android.view.accessibility.AccessibilityNodeInfo$RangeInfo', { since: 19 })
export class RangeInfo extends JavaObject {
  private type = 0;
  private min = 0;
  private max = 0;
  private current = 0;

  @api('<init>(IFFF)V', { since: 29 }) initRangeInfo(
    type: number,
    min: number,
    max: number,
    current: number,
  ): this {
    return Object.assign(this, { type, min, max, current });
  }

  @api('(IFFF)Landroid/view/accessibility/AccessibilityNodeInfo$RangeInfo;') static obtain(
    type: number,
    min: number,
    max: number,
    current: number,
  ): RangeInfo {
    return new RangeInfo().initRangeInfo(type, min, max, current);
  }

  @api('()I') getType(): number {
    return this.type;
  }

  @api('()F') getMin(): number {
    return this.min;
  }

  @api('()F') getMax(): number {
    return this.max;
  }

  @api('()F') getCurrent(): number {
    return this.current;
  }
}
