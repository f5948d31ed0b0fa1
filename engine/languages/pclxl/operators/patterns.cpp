#include "engine/base/text.h"
#include "engine/languages/pclxl/operators/families.h"

#include <utility>

namespace pcl::xl {
namespace {

void beginPattern(Machine& machine, const Command& command) {
    Download& download = machine.state.download;
    Picture& picture = download.picture = announcedPicture(machine, command);
    picture.patternId = command[Attribute::PatternDefineID].whole();
    picture.persistence = command[Attribute::PatternPersistence].whole();
    const std::size_t bytes = sizeof(Rgb) * picture.width * picture.height;
    if (bytes > limits::patternBytes)
        machine.recorder.report(ProblemId::LimitExceeded, "The pattern is past the limit of {}.",
                                sizeText(limits::patternBytes));
    download.refused = bytes == 0 || bytes > limits::patternBytes || !machine.admitWork(bytes);
    machine.work.seed.clear();
    machine.work.patternRows.assign(download.refused ? 0 : picture.rowBytes() * picture.height, 0);
}

void readPattern(Machine& machine, const Command& command) {
    const Picture& picture = machine.state.download.picture;
    std::optional<Block> block = announcedBlock(machine, command);
    std::size_t at = picture.rowBytes() * command[Attribute::StartLine].whole();
    Buffer& rows = machine.work.patternRows;
    if (!block)
        return;
    if (at + block->rowBytes * block->rows > rows.size()) {
        machine.fail("IllegalAttributeValue", "The block reaches past the pattern's SourceHeight of {}.",
                     picture.height);
        return;
    }
    const std::optional<JpegHeader> jpeg = block->method == method::jpeg ? jpegHeader(block->data) : std::nullopt;
    if (!machine.admitWork(jpeg ? sizeof(Rgb) * jpeg->width * jpeg->height : block->rowBytes * block->rows))
        return;
    block->colours = picture.directRgb() ? JpegColours::Rgb : JpegColours::Grey;
    if (const std::optional<Error> error = decodeBlock(*block, machine.work.seed, [&](const DecodedRow& row) {
            std::ranges::copy(row.pixels, &rows[std::exchange(at, at + block->rowBytes)]);
        }))
        machine.fail(*error);
}

std::vector<Rgb> coloursOf(const Picture& picture, Bytes rows) {
    const Shared<Palette> palette = paletteOf(picture);
    const int bits = picture.bitsPerSample;
    std::vector<Rgb> colours;
    for (int y = 0; y < picture.height; ++y) {
        const Bytes row = slice(rows, y * picture.rowBytes(), picture.rowBytes());
        const auto level = [&](std::int64_t sample) {
            return static_cast<std::uint8_t>(bitsOf(row, sample * bits, bits) * 255 / ((1U << bits) - 1));
        };
        for (std::int64_t x = 0; x < picture.width; ++x)
            colours.push_back(picture.directRgb() ? Rgb{level(3 * x), level(3 * x + 1), level(3 * x + 2)}
                                                  : palette->at(bitsOf(row, x * bits, bits)));
    }
    return colours;
}

/// A tile of one colour and white takes a bit a pixel, and a black one leaves its page monochrome.
RasterPattern patternOf(const Picture& picture, const std::vector<Rgb>& colours) {
    const auto firstInk = std::ranges::find_if(colours, [](Rgb colour) { return colour != white; });
    const Rgb ink = firstInk == colours.end() ? black : *firstInk;
    const bool oneInk = std::ranges::all_of(colours, [ink](Rgb colour) { return colour == white || colour == ink; });
    Pattern tile{
        .width = picture.width, .height = picture.height, .bitsPerPixel = oneInk ? 1 : 24, .coloured = !oneInk};
    tile.pixels.resize(tile.stride() * tile.height);
    if (!oneInk)
        std::memcpy(tile.pixels.data(), colours.data(), tile.pixels.size());
    for (std::size_t index = 0; oneInk && index < colours.size(); ++index)
        if (colours[index] != white)
            setBit(&tile.pixels[index / tile.width * tile.stride()], index % tile.width);
    return {std::make_shared<const Pattern>(std::move(tile)), oneInk ? ink : black, picture.size};
}

void endPattern(Machine& machine, const Command& /*command*/) {
    State& state = machine.state;
    const Picture& picture = state.download.picture;
    if (picture.width == 0)
        return;
    RasterPattern pattern = patternOf(picture, coloursOf(picture, std::exchange(machine.work.patternRows, {})));
    pattern.definedAt = state.download.begunAt;
    const auto id = static_cast<std::uint16_t>(picture.patternId);
    const std::array stores{&state.graphics.patterns, &state.pagePatterns, &state.session.patterns};
    if (stores[picture.persistence] == &state.session.patterns) {
        // Checkpoints hold on to a session's patterns even after they are replaced.
        if (state.session.patternBytes + pattern.tile->pixels.size() > limits::patternBytes) {
            machine.recorder.report(ProblemId::LimitExceeded, "The session's patterns are past the limit of {}.",
                                    sizeText(limits::patternBytes));
            return;
        }
        state.session.patternBytes += pattern.tile->pixels.size();
    }
    stores[picture.persistence]->put(id, std::move(pattern));
}

} // namespace

Bindings patternBindings() {
    return {{Op::BeginRastPattern, beginPattern}, {Op::ReadRastPattern, readPattern}, {Op::EndRastPattern, endPattern}};
}

} // namespace pcl::xl
