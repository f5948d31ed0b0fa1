#include "tests/engine/robustness/whole_path.h"

#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/analyse/navigation/outline.h"
#include "engine/analyse/reading/word_pattern.h"
#include "engine/analyse/statistics/coverage.h"
#include "engine/analyse/statistics/survey.h"
#include "engine/analyse/statistics/what_if.h"
#include "engine/analyse/tracing/anatomy.h"
#include "engine/analyse/tracing/blame.h"
#include "engine/base/text.h"
#include "engine/page/snapshot.h"
#include "engine/page/words.h"

namespace pcl::test {
namespace {

/// Calls `visit` with about `most` numbers below `count`, evenly spread.
template <typename Visit>
void sampleOf(std::size_t count, std::size_t most, Visit visit) {
    for (std::size_t index = 0; index < count; index += count / most + 1)
        visit(static_cast<std::uint32_t>(index));
}

void readWords(const Page& page) {
    const PageText text(page);
    promiseSafeText(text.utf8(text.all(), ' '));
    for (const TextRange match : WordPattern("e").findIn(text))
        promise(!match.empty() && match.end < text.letters().size(), "a match ends before the last newline");
    promise(text.caretNear(page.size() * 0.5) <= text.letters().size(), "a caret lies in the text");
}

void readTree(const PagePtr& page) {
    const Outline outline(page);
    sampleOf(outline.size() - 1, 200, [&](std::uint32_t index) {
        const Outline::Node node = index + 1;
        const Description words = outline.entry(node).words;
        promiseSafeText(words.sequence + words.name + words.meaning + words.remark);
        promise(outline.children(outline.parent(node))[outline.position(node)] == node, "a node is its parent's child");
        outline.nodeAt(outline.momentOf(node));
    });
    sampleOf(page->steps.size(), 100,
             [&](StepIndex step) { promiseSoundFields(fieldsOf(*page, step), page->job().size()); });
    promiseSafeText(pageCaption(*page));
    readWords(*page);
}

void readRows(const Page& page) {
    totalsOf(page);
    coverageOf(page);
    sampleOf(page.rows.size(), 4, [&](RowIndex row) {
        factsOf(page, page.rows[row]);
        sizesOf(page, row);
        supplierOf(page, row, 1);
        for (const Opcode& opcode : anatomyOf(page, row).opcodes)
            placeOf(page, row, opcode);
    });
}

void readState(const Job& job, const PagePtr& page, StepIndex step) {
    const SnapshotPtr state = job.stateAt(*page, step);
    promiseSoundFields(state->fields(), page->job().size());
    for (const Resource& resource : state->resources(page)) {
        promiseSafeText(resource.title + resource.details);
        if (resource.picture && resource.definedAt)
            resource.picture();
    }
}

void drawPictures(const Page& page, StepIndex middle) {
    Renderer(page, thumbnailOf(page)).render();
    // A close look at the last mark, as it stands half-way through the page and at its end.
    const Box last = page.marks.empty() ? Box{} : page.marks.back().bounds;
    for (const Moment moment : {Moment{middle}, Moment{}}) {
        const RenderOptions options{.dpi = 300, .until = moment};
        const Renderer renderer(page, options);
        const Area area = renderer.projection().pixelsOf(last);
        const Area corner =
            Area{area.left, area.top, area.left + 70, area.top + 40}.intersected(renderer.projection().extent());
        if (corner.empty())
            return;
        Bitmap pixels;
        renderer.render(corner, pixels);
        pixelHistory(page, options, corner.left, corner.top);
    }
}

void lookAtPage(const Job& job, int number) {
    const PagePtr page = inspectPage(job, number);
    Offset end = page->begin;
    for (const Step& step : page->steps) {
        promise(!step.inStream() || step.offset == end, "each byte is in exactly one step");
        end = step.inStream() ? step.end() : end;
    }
    promise(end == page->end, "the steps cover the page");
    promise((page->ejectStep == none) == (job.printedPages() == 0), "indexing and decoding agree on the pages");
    for (const Problem& problem : groupProblems(page->problems)) {
        promise(problem.offset + problem.length <= job.bytes().size(), "a problem lies in the job");
        promiseSafeText(problem.message);
    }
    for (const Setting& setting : page->state->settings(*page))
        promiseSafeText(setting.name + setting.value);
    const auto middle = static_cast<StepIndex>(page->steps.size() / 2);
    readTree(page);
    readRows(*page);
    readState(job, page, middle);
    drawPictures(*page, middle);
}

} // namespace

void promise(bool kept, std::string_view what) {
    if (!kept)
        throw std::logic_error("it does not hold that " + std::string(what));
}

void promiseSafeText(std::string_view text) {
    if (displayable(text) != text)
        promise(false, "this text is safe to show: " + displayable(text));
}

void promiseSoundFields(const Fields& fields, Offset end) {
    for (const Field& field : fields) {
        promiseSafeText(field.name + field.value);
        if (field.length > 0 && field.offset + field.length > end)
            promise(false, "the bytes of this field exist: " + field.name);
        promiseSoundFields(field.children, end);
    }
}

void promiseCovered(const std::vector<Opcode>& opcodes, Bytes data) {
    std::size_t end = 0;
    for (const Opcode& opcode : opcodes) {
        promise(opcode.offset == end, "each byte is in exactly one opcode");
        end += opcode.length;
    }
    promise(end == data.size(), "the opcodes cover the data");
}

JobPtr bareJob(Bytes bytes, const Device& device) {
    return indexedJob(std::make_shared<const Source>(Source{.bytes = bytes, .language = sniffLanguage(bytes)}), device);
}

RenderOptions thumbnailOf(const Page& page) {
    constexpr double longestSide = 200;
    return {.dpi = longestSide * inch / std::max(page.size().x, page.size().y), .upright = true};
}

void followWholePath(Bytes bytes, const Device& device) {
    const JobPtr job = bareJob(bytes, device);
    lookAtPage(*job, 1);
    if (job->pageCount() > 1)
        lookAtPage(*job, job->pageCount());
}

} // namespace pcl::test
