import { attributeText, labelOf, type Region } from '../../core/document/configuration.ts';
import { showDialog } from '../store/dialogs.ts';
import { currentConfiguration } from '../store/document.ts';
import { selectedRegions } from '../store/selection.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { plural } from '../ui/format.ts';
import { SearchList } from '../ui/SearchList.tsx';
import { colorByCategory } from './actions.ts';

interface Category {
  readonly name: string;
  readonly valueOf: (region: Region) => string | undefined;
}

const byAttribute = (name: string): Category => ({
  name,
  valueOf({ attributes }) {
    const found = attributes.find((attribute) => attribute.name === name);
    return found && attributeText(found.value);
  },
});

const nameOf = ({ name }: Category) => name;

/** Asks for the name or an attribute, and gives each of its values a colour: in the selection, or else everywhere. */
export async function colorBy(): Promise<void> {
  const selected = selectedRegions();
  const regions = selected.length > 1 ? selected : currentConfiguration().regions;
  const names = new Set(regions.flatMap(({ attributes }) => attributes.map(({ name }) => name)));
  const categories = [{ name: 'name', valueOf: labelOf }, ...[...names].map(byAttribute)];
  const chosen = await showDialog<Category>((close) => (
    <Dialog title={`Colour ${plural(regions.length, 'region')} by`} onClose={close}>
      <p className="muted">Regions with the same value get the same colour.</p>
      <SearchList label="Fields" items={categories} textOf={nameOf} onChoose={close}>
        {({ name }) => <span className="truncate">{name}</span>}
      </SearchList>
    </Dialog>
  ));
  if (chosen) colorByCategory(regions, chosen.valueOf);
}
