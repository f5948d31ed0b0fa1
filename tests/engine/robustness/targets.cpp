#include "tests/engine/robustness/targets.h"

#include "engine/codec/adaptive_block.h"
#include "engine/codec/ccitt_reader.h"
#include "engine/codec/opcodes.h"
#include "engine/codec/row_decoder.h"
#include "engine/codec/row_encoder.h"
#include "engine/font/font_store.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_instructions.h"
#include "engine/languages/pcl5/syntax/lexer.h"
#include "tests/engine/languages/pclxl/assembling.h"
#include "tests/engine/languages/pclxl/xl_targets.h"
#include "tests/engine/robustness/random_commands.h"
#include "tests/engine/robustness/seeds.h"
#include "tests/engine/robustness/tool_targets.h"
#include "tests/engine/robustness/tools.h"
#include "tests/engine/robustness/vendor_targets.h"
#include "tests/engine/robustness/whole_path.h"
#include "tests/support/pclm_jobs.h"
#include "tests/support/picture_files.h"

namespace pcl::test {
namespace {

void openContainers(Bytes input) {
    try {
        const SourcePtr source = sourceFromBytes({input.begin(), input.end()}, "input");
        for (const Problem& problem : source->problems)
            promise(problem.offset <= source->bytes.size(), "a problem lies in the job");
        if (source->streams.size() > 1)
            sourceFromBytes({input.begin(), input.end()}, "input", {.stream = source->streams.size() - 1});
    } catch (const Failure& refusal) {
        promiseSafeText(refusal.what());
    }
}

void cutCommands(Bytes input) {
    using namespace pcl5;
    for (const Lexer::Mode mode : {Lexer::Mode::Pcl, Lexer::Mode::Hpgl}) {
        Offset end = 0;
        for (Lexer lexer(input, 0, mode); !lexer.done();) {
            const Command command = lexer.next();
            promise(command.offset == end && command.length > 0 && command.head <= command.length &&
                        command.end() <= input.size(),
                    "each byte is in exactly one command");
            end = command.end();
            promiseSafeText(sequenceText(command, input) + valueMeaning(command.op, command.value));
            if (command.op == Op::Hpgl)
                promiseSoundFields(hpglFields(command.bytes(input), command.offset), command.end());
        }
    }
}

void promiseRoundTrip(int number, Bytes row, Bytes seed) {
    Buffer encoded;
    encodeRow(number, row, seed, encoded);
    Buffer decoded(row.size());
    if (isDeltaMethod(number))
        std::ranges::copy(seed, decoded.begin());
    decodeRow(number, encoded, decoded);
    promise(std::ranges::equal(decoded, row), "a row decodes to what was encoded");
}

void decodeRows(int number, Bytes input) {
    std::size_t extent = 0;
    for (const std::size_t width : {0, 3, 63, 3000}) {
        Buffer row(width, 0x5A);
        extent = decodeRow(number, input, row).extent;
        promise(allBytesAre(slice(row, extent), 0x5A), "nothing is written past the extent");
    }
    promiseCovered(explainRow(number, input), input);
    if (const std::size_t half = input.size() / 2; number != method::rgbDelta)
        promiseRoundTrip(number, input.first(half), input.subspan(half, half));
}

template <int Number>
constexpr Target rowTarget(std::string_view name) {
    return {name, [](Bytes input) { decodeRows(Number, input); }, [] { return rowSeeds(Number); }};
}

void readAdaptiveBlock(Bytes input) {
    std::size_t end = 0;
    Buffer row(300);
    while (const std::optional<AdaptiveEntry> entry = adaptiveEntryAt(input, end)) {
        promise(entry->offset == end && entry->length > 0, "each byte is in exactly one entry");
        end += entry->length;
        if (entry->kind == AdaptiveEntry::Kind::Row)
            decodeRow(entry->method, entry->data, row);
    }
    promise(end == input.size(), "the entries cover the block");
}

void readCcittBlock(Bytes input) {
    const Bytes data = slice(input, 3);
    const std::size_t width = readU16(input, 1) + 1;
    CcittReader reader(method::group3 + readU8(input, 0) % 3, data, width);
    Buffer row(bytesForBits(width));
    Buffer previous = row;
    for (std::size_t rows = 1; reader.next(row, previous) == CcittReader::Status::Row; ++rows) {
        promise(rows <= 8 * data.size() && reader.consumed() <= data.size(), "each row takes some of the data");
        row.swap(previous);
    }
}

void downloadFont(Bytes input) {
    const Bytes header = slice(input, 2, readU16(input, 0));
    const Bytes character = slice(input, 2 + header.size());
    promiseSoundFields(fontHeaderFields(header, 0), header.size());
    promiseSoundFields(characterFields(character, 0), character.size());
    promiseSoundFields(symbolSetFields(header, 0), header.size());
    FontStore store;
    store.defineSymbolSet(readU16(header, 2), header, 0);
    store.defineFont(1, header, 0);
    store.defineCharacter(1, 'g', character, 0);
    store.defineCharacter(1, 'g', slice(character, character.size() / 2), 0);
    const Font font = store.select(1, {}).value_or(store.select({.symbolSet = readU16(header, 2)}));
    promiseSafeText(font.description());
    if (const std::optional<Character> found = font.character('g')) {
        font.face->bounds(found->glyph);
        font.face->outline(found->glyph);
        for (const double em : {7.0, 50.0, 400.0})
            font.face->image(found->glyph, em, em, readU8(input, 1) % 4);
    }
}

void drawPlot(Bytes input) {
    const std::string_view entry = asText(input).starts_with("\033.") ? "" : "\033%0B";
    followWholePath(asBytes(std::string(entry) + std::string(asText(input))), devices().front());
}

/// Half of all inputs go to the default profile, and the others to each of the rest in turn.
void drawJob(Bytes input) {
    followWholePath(input, devices()[input.size() % 2 == 0 ? 0 : input.size() / 2 % devices().size()]);
}

std::vector<std::string> toolSeeds() {
    constexpr std::array filters{"method == 9 && encoded > 0x20", "!(name contains 'font' or problem)", R"(\e*b\x31)",
                                 "1B 2A"};
    std::vector<std::string> seeds = jobSeeds();
    for (std::size_t index = 0; index < seeds.size(); ++index)
        seeds[index].append("\n").append(filters[index % filters.size()]);
    return seeds;
}

} // namespace

std::span<const Target> targets() {
    static constexpr auto all = std::to_array<Target>({
        {"containers", openContainers, containerSeeds},
        {"archives", openContainers, archiveSeeds},
        {"text-forms", openContainers, textFormSeeds},
        {"parser", cutCommands, jobSeeds, insertCommands},
        rowTarget<method::runLength>("run-length"),
        rowTarget<method::packBits>("packbits"),
        rowTarget<method::deltaRow>("delta-row"),
        rowTarget<method::replacementDelta>("replacement-delta"),
        rowTarget<method::rgbDelta>("rgb-delta"),
        {"vendor-rows", readVendorRows, vendorSeeds},
        {"pictures", readPictureFile, pictureSeeds},
        {"pclm", drawPclm, pclmSeeds},
        {"handing-on", handOn, jobSeeds, insertCommands},
        {"adaptive", readAdaptiveBlock, adaptiveSeeds},
        {"ccitt", readCcittBlock, ccittSeeds},
        {"fonts", downloadFont, fontSeeds},
        {"hpgl", drawPlot, plotSeeds, insertInstructions},
        {"pixels", drawJob, jobSeeds, insertCommands},
        {"tools", useTools, toolSeeds, insertCommands},
        {"export", makeExports, jobSeeds, insertCommands},
        {"xl-parser", cutOperators, xlSeeds, insertOperator},
        {"xl", drawXl, xlSeeds, insertOperator},
        {"xl-tools", useTools, xlToolSeeds, insertOperator},
        {"xl-export", makeExports, xlSeeds, insertOperator},
    });
    return all;
}

} // namespace pcl::test
