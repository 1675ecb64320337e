import { Tooltip } from 'radix-ui';
import { Fragment } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useDialogs } from '../store/dialogs.ts';

export function App() {
  const dialogs = useDialogs((state) => state.dialogs);
  return (
    <Tooltip.Provider delayDuration={500} disableHoverableContent>
      <Group orientation="vertical">
        <Panel>
          <Group>
            <Panel defaultSize={230} />
            <Separator />
            <Panel />
            <Separator />
            <Panel defaultSize={300} />
          </Group>
        </Panel>
        <Separator />
        <Panel defaultSize={260} />
      </Group>
      {dialogs.map(({ key, content }) => (
        <Fragment key={key}>{content}</Fragment>
      ))}
    </Tooltip.Provider>
  );
}
