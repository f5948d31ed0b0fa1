#include "tests/engine/robustness/tools.h"

#include "engine/analyse/comparison/compare_commands.h"
#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/analyse/editing/edit.h"
#include "engine/analyse/navigation/filter.h"
#include "engine/analyse/navigation/search.h"
#include "engine/analyse/repair/repair.h"
#include "engine/analyse/why/why.h"
#include "engine/export/pdf/pdf_page.h"
#include "engine/export/pdf/vector_pdf.h"
#include "engine/export/run_block.h"
#include "engine/input/archive/gzip.h"
#include "tests/engine/robustness/whole_path.h"

#include <fstream>
#include <unistd.h>

namespace pcl::test {
namespace {

/// Calls `attempt`, which may refuse.
template <typename Attempt>
void mayRefuse(Attempt attempt) {
    try {
        attempt();
    } catch (const Failure& refusal) {
        promiseSafeText(refusal.what());
    }
}

void compareWithEdited(const Page& page, const Edit& edit) {
    promise(edit.offset + edit.length <= page.job().size(), "an edit lies in the job");
    promiseSafeText(edit.description);
    const PagePtr changed = indexedJob(edited(*page.source, edit))->decodePage(1);
    for (const CommandPair& pair : alignCommands(&page, changed.get())) {
        promise(pair.a || pair.b, "a pair has a command");
        promiseSafeText((pair.a ? pair.a : pair.b)->meaning);
    }
}

void askAndMend(const Job& job) {
    const std::size_t size = job.bytes().size();
    const PagePtr page = inspectPage(job, std::min(job.pageCount(), 2));
    for (const auto& answers :
         {why(job, *page, topics()[size % topics().size()].topic), whyAt(job, *page, {inch, inch})}) {
        promise(!answers.empty(), "a question has an answer");
        for (const Answer& answer : answers)
            promiseSafeText(answer.message);
    }
    const Edit repair = repairOf(page->problems, job.bytes());
    promise(repair.offset + repair.length <= size, "a repair lies in the job");
}

void promiseFiniteNumbers(std::string_view text) {
    promise(text.find("nan") == std::string::npos && text.find("inf") == std::string::npos,
            "a PDF's numbers are finite");
}

std::string vectorPdfOf(const Page& page, const RenderOptions& options) {
    const auto path = std::filesystem::temp_directory_path() / fmt::format("pclscope-fuzz-{}.pdf", getpid());
    VectorPdf pdf(path);
    pdf.add(page, options);
    pdf.commit();
    std::ifstream file(path, std::ios::binary);
    std::filesystem::remove(path);
    return {std::istreambuf_iterator(file), {}};
}

/// Goes through a PDF of ours, in which a stream's length is the last key before it.
void readStreamsBack(std::string_view pdf, std::size_t limit) {
    constexpr std::string_view opening = " >>\nstream\n";
    for (std::size_t at = 0; (at = pdf.find(opening)) != std::string::npos;) {
        promiseFiniteNumbers(pdf.substr(0, at));
        const std::size_t object = pdf.rfind(" obj", at);
        const std::string keys(pdf.substr(object, at - object));
        const std::size_t length = std::stoul(keys.substr(keys.rfind(' ')));
        const Bytes data = slice(asBytes(pdf), at + opening.size(), length);
        const Unwrapped stream =
            keys.find("/FlateDecode") == std::string::npos ? Unwrapped{data} : inflateBare(slice(data, 2), limit);
        promise(stream.problems.empty() || stream.bytes.size() >= limit, "zlib reads each stream back");
        if (keys.find("/Image") == std::string::npos)
            promiseFiniteNumbers(asText(stream.bytes));
        pdf.remove_prefix(at + opening.size() + length);
        promise(pdf.starts_with("\nendstream"), "a stream has its length");
    }
    promiseFiniteNumbers(pdf);
}

} // namespace

void useTools(Bytes job) {
    const JobPtr whole = bareJob(job);
    const PagePtr page = whole->decodePage(1);
    if (page->steps.empty())
        return;
    promise(std::ranges::all_of(alignCommands(page.get(), page.get()), &CommandPair::same), "a page equals itself");

    const auto step = static_cast<StepIndex>(job.size() % page->steps.size());
    const Step& command = page->steps[step];
    mayRefuse([&] { compareWithEdited(*page, switchOff(command, job)); });
    if (const std::optional<std::string> value = editableValue(command, job)) {
        promiseSafeText(*value);
        mayRefuse([&] { compareWithEdited(*page, changeValue(command, job, *value)); });
    }
    askAndMend(*whole);
    bareJob(extractPages(*whole, {std::min(whole->pageCount(), 3)}));

    const std::string_view line = asText(job).substr(asText(job).rfind('\n') + 1);
    mayRefuse([&] { Filter(line).matches(*page, step); });
    mayRefuse([&] { findBytes(job, typedBytes(line, job.size() % 2 == 0), command.offset); });
}

void makeExports(Bytes job) {
    constexpr std::size_t limit = 1 << 24;
    RunBlock block;
    Buffer deflated;
    block.add(job, SIZE_MAX);
    block.flush(deflated);
    append(deflated, Buffer{0x03, 0x00});
    promise(std::ranges::equal(inflateBare(deflated, limit).bytes, job), "zlib reads the runs back");

    const PagePtr page = bareJob(job)->decodePage(1);
    const RenderOptions options = thumbnailOf(*page);
    const PageImage picture{*page, options};
    const PdfPage pdf = makePdfPage(picture);
    const Unwrapped rows = inflateBare(slice(pdf.image, 2), limit);
    promise(rows.problems.empty() && rows.bytes.size() == (picture.stride() + 1) * picture.height(),
            "zlib reads each row back");
    promiseFiniteNumbers(pdf.content);
    readStreamsBack(vectorPdfOf(*page, options), limit);
}

} // namespace pcl::test
