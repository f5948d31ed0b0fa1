#include "engine/languages/pclxl/edits/extraction.h"

#include "engine/languages/pclxl/syntax/steps.h"
#include "engine/languages/pclxl/syntax/writer.h"

namespace pcl::xl {
namespace {

bool outlastsPage(const Step& step, Bytes job) {
    const Op op = opOf(step);
    const Scope scope = infoOf(op).scope;
    if (op == Op::VendorUnique)
        return !step.has(role::partOfRaster) && commandOf(step, job).extension() != extension::jetReadyBegin;
    if (!isOperator(op) || op == Op::BeginPage || op == Op::ExecStream || (step.form & step_form::inPieces) != 0)
        return op == Op::Header;
    return scope != Scope::Page && scope != Scope::Image && scope != Scope::Pattern && scope != Scope::Scan;
}

void writePattern(Writer& writer, std::int16_t id, const RasterPattern& pattern) {
    using enum Attribute;
    constexpr int eightBits = 2;
    constexpr int forTheSession = 2;
    const Pattern& tile = *pattern.tile;
    Buffer pixels = tile.coloured ? tile.pixels : Buffer{};
    for (int y = 0; y < tile.height && !tile.coloured; ++y) {
        for (int x = 0; x < tile.width; ++x) {
            const Rgb colour = tile.at(x, y) != 0 ? pattern.colour : white;
            pixels.insert(pixels.end(), {colour.red, colour.green, colour.blue});
        }
    }
    writer.set(ColorMapping, 0).set(ColorDepth, eightBits).set(SourceWidth, tile.width).set(SourceHeight, tile.height);
    writer.set(DestinationSize, {pattern.size.x, pattern.size.y}).set(PatternDefineID, id);
    writer.set(PatternPersistence, forTheSession).op(Op::BeginRastPattern);
    writer.set(StartLine, 0).set(BlockHeight, tile.height).set(CompressMode, 0).op(Op::ReadRastPattern);
    Buffer padded;
    const std::size_t rowBytes = sizeof(Rgb) * tile.width;
    for (std::size_t at = 0; at < pixels.size(); at += rowBytes) {
        append(padded, slice(pixels, at, rowBytes));
        padded.resize((padded.size() + 3) / 4 * 4);
    }
    writer.data(padded).op(Op::EndRastPattern);
}

/// What the page's own BeginPage leaves as an earlier one set it.
void writeInheritedSetup(Writer& writer, const Command& begin, const PageSetup& setup) {
    using enum Attribute;
    if (!begin.has(MediaSize) && !begin.has(CustomMediaSize)) {
        if (const std::optional<int> number = numberOf(setup.paper))
            writer.set(MediaSize, *number);
        else
            writer.set(CustomMediaSize, {setup.paper.size.x / inch, setup.paper.size.y / inch})
                .set(CustomMediaSizeUnits, 0);
    }
    if (!begin.has(Orientation))
        writer.set(Orientation, setup.orientation);
    if (!begin.has(SimplexPageMode) && !begin.has(DuplexPageMode) && setup.duplex != PageSetup::Duplex::Off)
        writer.set(DuplexPageMode, setup.duplex == PageSetup::Duplex::LongEdge ? 1 : 0);
    if (!begin.has(MediaSource) && setup.source)
        writer.set(MediaSource, *setup.source);
}

} // namespace

void appendIfLasting(Buffer& bytes, const Page& page, StepIndex step) {
    // What a user stream downloads is kept without the rest of it.
    for (const Step& part : page.stepsBetween(step, page.lastStepUnder(step)))
        if (outlastsPage(part, page.job()) && orderOf(part) == orderOf(page.steps[step]))
            append(bytes, part.bytes(page.job()));
}

std::optional<Edit> standAloneOpening(const State& state, const Page& page) {
    const auto begin = std::ranges::find(page.steps, Op::BeginPage, opOf);
    if (begin == page.steps.end() || !begin->inStream())
        return std::nullopt;
    Writer writer(orderOf(*begin));
    writeInheritedSetup(writer, commandOf(*begin, page.job()), state.setup);
    writer.raw(begin->bytes(page.job()));
    state.session.patterns.forEach([&](std::uint16_t id, const RasterPattern& pattern) {
        if (pattern.definedAt < page.begin)
            writePattern(writer, static_cast<std::int16_t>(id), pattern);
    });
    return Edit{begin->offset, begin->length, std::move(writer.bytes)};
}

std::string sessionClosing(const State& state) {
    Writer writer;
    if (state.session.dataOrder)
        writer.op(Op::CloseDataSource);
    return std::string(asText(writer.op(Op::EndSession).bytes));
}

} // namespace pcl::xl
