"""Makes vector art in the manner of a Windows driver, as workloads for the benchmark."""
import math
import random

WIDTH, HEIGHT = 8000, 10000


def screen(level: int) -> str:
    """Defines and selects a dither cell in which `level` of 64 dots are black."""
    return f'RF1,8,8,{",".join(str(int(dot * 37 % 64 < level)) for dot in range(64))};FT11,1;'


def polygon(points: list[tuple[int, int]]) -> str:
    first, *rest = (f'{x},{y}' for x, y in points)
    return f'PU{first};PM0;PD{",".join(rest)};PM2;FP;'


def blob(chance: random.Random, radius: float, corners: int) -> str:
    x, y = chance.uniform(0, WIDTH), chance.uniform(0, HEIGHT)
    reaches = [(radius * chance.uniform(0.7, 1), 2 * math.pi * corner / corners) for corner in range(corners)]
    return polygon([(round(x + reach * math.cos(angle)), round(y + reach * math.sin(angle)))
                    for reach, angle in reaches])


def band(chance: random.Random) -> str:
    """A stripe across the page, level or slanted."""
    y, height, slant = chance.randrange(HEIGHT), chance.randrange(200, 2000), chance.choice([0, 300])
    return polygon([(0, y), (WIDTH, y + slant), (WIDTH, y + slant + height), (0, y + height)])


def artwork(polygons: int, bands: int, *, landscape: bool = False, coloured: bool = False) -> bytes:
    """One page of screened polygons and bands under exclusive-or."""
    chance = random.Random(polygons + bands)
    shapes = [blob(chance, chance.uniform(15, 90), chance.randrange(3, 12)) for _ in range(polygons)]
    shapes += [band(chance) for _ in range(bands)]
    chance.shuffle(shapes)
    inks = (f'SP{chance.randrange(1, 8)};FT10,{chance.randrange(10, 100)};' if coloured
            else screen(chance.randrange(1, 64)) for _ in shapes)
    return ('\033%-12345X@PJL SET RESOLUTION=600\r\n@PJL ENTER LANGUAGE=PCL\r\n\033E' + '\033&l1O' * landscape
            + '\033%0BIN;' + 'NP8;' * coloured + 'SP1;TR0;MC1,90;'
            + ''.join(ink + shape for ink, shape in zip(inks, shapes, strict=True)) + '\033%0A\033E').encode()
