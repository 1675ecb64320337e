import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Argument, Command, Option } from 'commander';
import { WRITABLE_FORMATS } from '../core/formats/table.ts';
import { detectOptions } from './commands/detect-options.ts';
import { installation } from './installation.ts';
import { documentOutput, finiteNumber, readerOptions, rowOptions, wholeNumber } from './options.ts';
import { filesOf, isSameFile } from './same-file.ts';
import { exitOnceWritten, standardStream } from './streams.ts';

/** Loaded when it is called, so that no command pays at start-up for the code of another. */
type Load = () => Promise<{ run(...parameters: never[]): Promise<void> }>;

function define(command: Command, options: Option[], load: Load): void {
  for (const option of options) command.addOption(option);
  command.action(async (...parameters) => (await load()).run(...(parameters as never[])));
}

export function createProgram(): Command {
  const program = new Command('cardirect')
    .description('Draw regions over a map or image, see exactly how each lies to every other, and query them.')
    .usage('[file] | <command> [options]')
    .version(installation.version)
    .argument('[file]', 'a document or image to open in the app')
    .helpCommand(true)
    // With their arguments, the commands would leave no room on a line for what they do.
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText('after', `\nFor a command's arguments and options: cardirect help <command>`)
    .configureOutput({
      writeOut: (text) => standardStream('stdout').write(text),
      writeErr: (text) => standardStream('stderr').write(text),
    })
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see how it is called.')
    .exitOverride();
  const command = (signature: string, description: string) => program.command(signature).description(description);

  define(program, readerOptions(), () => import('./commands/app.ts'));
  program.allowExcessArguments().hook('preAction', (_, called) => {
    if (called === program) refuseMistypedCommand(program);
    else refuseSurprises(program, called);
  });

  define(
    command('serve [file]', 'run the app in a browser, and print its address')
      .option('--port <number>', 'on 127.0.0.1 (default: any free one)', wholeNumber(0, 65535))
      .option('--root <folder>', 'reach this folder instead of the home and working folders; repeatable', collect)
      .option('--no-open', 'do not open a browser'),
    readerOptions(),
    () => import('./commands/serve.ts'),
  );
  const brief: NewCommand = (...parts) => command(...parts).hook('postAction', exitOnceWritten);
  defineReports(brief);
  defineWriters(brief);
  for (const each of program.commands) each.allowExcessArguments(false);
  return program;
}

type NewCommand = (signature: string, description: string) => Command;

/** The commands that print rows. */
function defineReports(command: NewCommand): void {
  const options = () => [...rowOptions(), ...readerOptions()];
  define(
    command('relations <file>', 'list how each region lies to every other')
      .option('--percent', "add the primary's share of each of the nine tiles")
      .option('--topology', 'add the topological relation')
      .option('--directions', 'add the projection directions that hold')
      .option('--distance', 'add the least distance')
      .option('--primary <region>', 'only this primary, by id or name')
      .option('--reference <region>', 'only this reference, by id or name'),
    options(),
    () => import('./commands/relations.ts'),
  );
  define(
    command('query <file> [text]', 'find the regions that satisfy a query, such as "x meet Austria"')
      .option('--query-file <file>', 'read the query from a file of XML or text')
      .option('--count', 'print only the number of rows')
      .option('--limit <number>', 'stop after this many rows', wholeNumber(0))
      .option('--explain', 'describe the plan and the work done, on standard error'),
    options(),
    () => import('./commands/query.ts'),
  );
  define(
    command('validate <file>', 'list faults and notes; the exit status is 1 if there is a fault'),
    options(),
    () => import('./commands/validate.ts'),
  );
  define(
    command('locate <file>', 'list the regions that hold a point')
      .argument('<x>', "in the file's coordinates", finiteNumber)
      .argument('<y>', "in the file's coordinates", finiteNumber),
    options(),
    () => import('./commands/locate.ts'),
  );
}

/** The commands that write regions. */
function defineWriters(command: NewCommand): void {
  define(
    command('convert <in> <out>', 'write a document in another format').option('--repair', 'make every outline valid'),
    [
      new Option('--to <format>', 'instead of the format of the extension').choices(WRITABLE_FORMATS),
      new Option('--relations <which>', 'to store in XML (default: all, up to 200 regions)').choices(['all', 'none']),
      ...readerOptions(),
    ],
    () => import('./commands/convert.ts'),
  );
  define(
    command('extract <lines>', 'make one valid region from loose lines').option(
      '--rejected <file>',
      'write the segments that were left over, as GeoJSON',
    ),
    [documentOutput(), ...readerOptions()],
    () => import('./commands/extract.ts'),
  );
  define(
    command('combine <file>', 'make one region from several')
      .addArgument(new Argument('<operation>').choices(['union', 'intersection', 'difference', 'xor']))
      .argument('<regions...>', 'by id or name; a difference is the first less all the others'),
    [documentOutput(), ...readerOptions()],
    () => import('./commands/combine.ts'),
  );
  define(
    command('detect <image>', 'find the regions of a flat-coloured image, in pixel coordinates'),
    [...detectOptions(), documentOutput()],
    () => import('./commands/detect.ts'),
  );
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** `cardirect relatoins map.xml` must not open a window on a file named "relatoins". */
function refuseMistypedCommand(program: Command): void {
  const [first, ...rest] = program.args;
  if (first === undefined) return;
  if (/^[a-z]+$/i.test(first) && !existsSync(first)) {
    const names = program.commands.map((command) => command.name()).join(', ');
    program.error(`error: '${first}' is neither a file nor a command (${names})`);
  }
  if (rest.length > 0) program.error('error: the app opens one file at a time');
}

/** Options before the command would be passed over, and a result would take the place of the map that it came from. */
function refuseSurprises(program: Command, called: Command): void {
  if (Object.keys(program.opts()).length > 0) called.error(`error: options go after '${called.name()}'`);
  const { output, rejected, queryFile } = called.opts<Record<string, string | undefined>>();
  for (const target of [output, rejected]) {
    const isInput = [...filesOf(called.args[0]), queryFile].some((input) => isSameFile(input, target));
    if (isInput) called.error(`error: '${target}' is being read, so it cannot take the result`);
  }
  if (rejected !== undefined && resolve(rejected) === resolve(output ?? '-')) {
    called.error('error: --rejected needs a file of its own');
  }
}
