#!/usr/bin/python3
"""Measures pclscope beside GhostPCL, and prints the tables of the manual's page on speed.

Run tests/run first, which builds the programs. It needs 2 GB of scratch space.
"""
import argparse
import json
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from artwork import artwork

ROOT = Path(__file__).resolve().parents[2]
MONO, COLOUR, TEXT = 'drivers/gs-ljet4.pcl', 'drivers/gs-cljet5c.pcl', 'text/groff.pcl'
INKJET, METHOD_10 = 'drivers/hpcups-dj930c.pcl', 'drivers/hpcups-envy4500.pcl'
XL_GREY, XL_TEXT = 'xl/gs-pxlmono.pxl', 'xl/gs-text-duplex.pxl'
XL_CUPS, XL_DELTA = 'xl/cups-pxlcolor.pxl', 'xl/gs-pxlcolor-deltarow.pxl'
SHAPES, PLOT = 'artwork/shaded-shapes.pcl', 'vector/gnuplot.pcl'
GENERATED: dict[str, Callable[[], bytes]] = {
    'small-polygons.pcl': lambda: artwork(30_000, 20),
    'large-bands.pcl': lambda: artwork(2000, 300),
    'landscape-artwork.pcl': lambda: artwork(8000, 60, landscape=True),
    'coloured-artwork.pcl': lambda: artwork(8000, 60, coloured=True),
}
FOUND_AN_ERROR = 1
Command = list[str | Path]
COLOURED_SHEET = '\033*r3U\033*v1S\033*p0x0Y\033*c9999a9999b30G'
HEAVY_PAGES = {
    'Rules over the whole sheet': COLOURED_SHEET + '\033*c0P' * 5000,
    'The same, with a logical operation': COLOURED_SHEET + '\033*l90O' + '\033*c0P' * 5000,
    'Shaded slivers from a macro':
        COLOURED_SHEET + '\033*c1A\033&f0X' + '\033*c2P' * 1000 + '\033&f1X' + '\033&f2X' * 1000,
    'Letters of 700 points': '\033*p0x2800Y' + ''.join(f'\033(s1p{700 + i / 4}v4101T@\r' for i in range(1000)),
    'Raster over the whole sheet': '\033*r3U' + '\033*p0x0Y\033*r9999s9999t0A\033*b1W\1\033*rC' * 3000,
    'Fine cross-hatching': '\033%0BPW0.01;FT4,1,33;' + 'RA8000,10000;' * 300,
    'A polygon of 2 million points':
        '\033%0BPA4000,5000;PM0;' + ''.join(f'CI{radius},0.5;' for radius in range(1000, 3700)) + 'PM2;FP;EP;',
}


@dataclass
class Bench:
    programs: Path
    corpus: Path
    gpcl6: str | None
    scratch: Path
    repeats: int

    def copies(self, job: str, count: int) -> Path:
        path = self.scratch / f'{Path(job).stem}-x{count}.pcl'
        if not path.exists():
            data = GENERATED[job]() if job in GENERATED else (self.corpus / job).read_bytes()
            with path.open('wb') as file:
                file.writelines([data] * count)
        return path

    def of_size(self, job: str, size: float) -> Path:
        return self.copies(job, round(size / (self.corpus / job).stat().st_size))

    def best_time(self, command: Command) -> tuple[float, int]:
        """The shortest of some runs in seconds, and the bytes that one wrote."""
        times = []
        for _ in range(self.repeats):
            with tempfile.TemporaryDirectory(dir=self.scratch) as folder:
                start = time.perf_counter()
                run = subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
                times.append(time.perf_counter() - start)
                if run.returncode not in (0, FOUND_AN_ERROR if 'check' in command else 0):
                    raise SystemExit(run.stderr.decode(errors='replace'))
                written = sum(file.stat().st_size for file in Path(folder).iterdir())
        return min(times), written

    def window(self, *jobs: Path) -> str:
        return subprocess.check_output([self.programs / 'window-bench', *jobs],
                                       env=os.environ | {'QT_QPA_PLATFORM': 'offscreen'}, text=True)

    def export(self) -> None:
        self.beside_gpcl6([(MONO, 50, 600, 'png', 'pngmono'), (COLOUR, 20, 300, 'png', 'png16m'),
                           (TEXT, 100, 600, 'png', 'pngmono'), (MONO, 50, 600, 'pbm', 'pbmraw'),
                           (COLOUR, 20, 300, 'ppm', 'ppmraw'), (XL_GREY, 50, 600, 'png', 'pnggray'),
                           (XL_CUPS, 20, 300, 'png', 'png16m'), (XL_DELTA, 20, 300, 'png', 'png16m'),
                           (XL_TEXT, 50, 300, 'png', 'pngmono')])

    def vector(self) -> None:
        jobs = [(SHAPES, 20, 600, 'pngmono'), (PLOT, 20, 300, 'png16m'), ('small-polygons.pcl', 6, 600, 'pngmono'),
                ('large-bands.pcl', 6, 600, 'pngmono'), ('landscape-artwork.pcl', 6, 600, 'pngmono'),
                ('coloured-artwork.pcl', 6, 300, 'png16m')]
        self.beside_gpcl6([(job, count, dpi, 'png', device) for job, most, dpi, device in jobs for count in (most, 1)])
        print('', self.window(*(self.copies(job, 1) for job in (SHAPES, *GENERATED))), sep='\n')

    def pdf(self) -> None:
        print('| Workload | Job | PDF of pictures | `--vector` |\n|---|---|---|---|')
        for job, count in (TEXT, 40), (PLOT, 20), (MONO, 20), (SHAPES, 1):
            path = self.copies(job, count)
            command: Command = [self.programs / 'pclscope-cli', 'render', path, '-o', 'all.pdf']
            runs = [self.best_time(command), self.best_time([*command, '--vector'])]
            print(f'| {count} x `{Path(job).name}` | {path.stat().st_size / 1000:.0f} kB |',
                  *(f'{size / 1000:.0f} kB in {seconds:.2f} s |' for seconds, size in runs))

    def beside_gpcl6(self, workloads: list[tuple[str, int, int, str, str]]) -> None:
        print('| Workload | Format | pclscope | gpcl6 | Speed | File size |\n|---|---|---|---|---|---|')
        for job, count, dpi, extension, device in workloads:
            path, name = self.copies(job, count), f'%d.{extension}'
            ours, size = self.best_time([self.programs / 'pclscope-cli', 'render', path, '--dpi', str(dpi), '-o', name])
            versus = 'not found | |'
            if self.gpcl6:
                theirs, their_size = self.best_time(
                    [self.gpcl6, '-dNOPAUSE', f'-sDEVICE={device}', f'-r{dpi}', f'-sOutputFile={name}', path])
                versus = f'{theirs:.2f} s | {theirs / ours:.1f} x | {size / their_size:.2f} x'
            print(f'| {count} x `{Path(job).name}`, {dpi} dpi | {extension.upper()} | {ours:.2f} s | {versus} |')

    def codecs(self) -> None:
        output = subprocess.check_output(
            [self.programs / 'codec-bench', '--benchmark_format=json', self.corpus / MONO, self.corpus / METHOD_10,
             self.of_size(MONO, 1e8), self.of_size(INKJET, 1e8)])
        print('| Work | GB/s |\n|---|---|')
        for result in json.loads(output)['benchmarks']:
            print(f'| {result["name"].split("/")[0]} | {result["bytes_per_second"] / 1e9:.2f} |')

    def heavy(self) -> None:
        print('| One page of | Size | `check` | PNG |\n|---|---|---|---|')
        path = self.scratch / 'heavy.pcl'
        for name, page in HEAVY_PAGES.items():
            size = path.write_text('\033E' + page)
            commands: list[Command] = [['check', path], ['render', path, '-o', 'page.png']]
            times = [self.best_time([self.programs / 'pclscope-cli', *command])[0] for command in commands]
            print(f'| {name} | {size / 1000:.0f} kB | {times[0]:.2f} s | {times[1]:.1f} s |')
        dots = (f'\033*p{i * 7 % 2400}x{i // 112}Y\033*c0P' for i in range(333_333))
        path = self.scratch / 'a-million-commands.pcl'
        path.write_text('\033E\033*c3a3B' + ''.join(dots))
        # On a virtual machine, the first run may also wait for the host to hand over memory.
        print('', self.window(path), self.window(path), sep='\n')

    def scale(self) -> None:
        print('| Copies of | `check`, 100 MB | `check`, 1 GB | Rate | Growth |\n|---|---|---|---|---|')
        windows = []
        for job in MONO, INKJET, XL_GREY:
            paths = [self.of_size(job, size) for size in (1e8, 1e9)]
            small, large = (self.best_time([self.programs / 'pclscope-cli', 'check', path])[0] for path in paths)
            rate = paths[1].stat().st_size / large / 1e6
            print(f'| `{Path(job).name}` | {small:.2f} s | {large:.2f} s | {rate:.0f} MB/s | {large / small:.1f} x |')
            windows.append(self.window(self.corpus / job, *paths))
            paths[1].unlink()
        print('', *windows, self.window(self.copies(TEXT, 10_000)), sep='\n')


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('--programs', type=Path, default=ROOT / 'build/bin')
    parser.add_argument('--corpus', type=Path, default=ROOT.parent / 'shared/corpus')
    parser.add_argument('--gpcl6', default=shutil.which('gpcl6'), help="GhostPCL's program, to compare with")
    parser.add_argument('--repeats', type=int, default=5)
    parser.add_argument('--only', choices=['export', 'vector', 'pdf', 'codecs', 'scale', 'heavy'])
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options.programs.resolve(), options.corpus.resolve(), options.gpcl6, Path(scratch),
                      options.repeats)
        for part in bench.export, bench.vector, bench.pdf, bench.codecs, bench.scale, bench.heavy:
            if options.only in (None, part.__name__):
                part()
                print()


if __name__ == '__main__':
    main()
