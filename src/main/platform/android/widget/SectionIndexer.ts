import { javaInterface } from '@vm';

export interface SectionIndexer {
  getSections(): unknown[] | null;
  getPositionForSection(section: number): number;
  getSectionForPosition(position: number): number;
}
export const SectionIndexer = javaInterface<SectionIndexer>('android.widget.SectionIndexer', {
  since: 3,
  methods: {
    getSections: '()[Ljava/lang/Object;',
    getPositionForSection: '(I)I',
    getSectionForPosition: '(I)I',
  },
});
