#include "app/cli/opening.h"

#include "app/cli/terminal_output.h"
#include "engine/analyse/diagnosis/damage.h"
#include "engine/base/cancelling.h"
#include "engine/base/text.h"
#include "engine/platform/terminal.h"

#include <atomic>
#include <future>

namespace pcl::cli {
namespace {

/// Those that are read in place, from a file that others may change.
std::vector<SourcePtr> mappedInputs;

std::string refusalOf(const Source& source) {
    if (source.language == Language::Empty)
        return fmt::format("{} is empty. {}", source.name, languageAdvice(source.language));
    return fmt::format("{} is {}, which pclscope does not draw. {}{}", source.name, foreignLanguageText(source),
                       languageAdvice(source.language),
                       source.isLanguageChosen ? "" : " If this guess is wrong, add --language pcl.");
}

} // namespace

SourcePtr openInput(const Arguments& arguments, const std::string& file, Accepts accepts) {
    keepClearOf(arguments.output);
    OpenOptions options{.progress = terminalProgress("Reading"), .language = languageChosenAs(arguments.language)};
    if (arguments.stream)
        options.stream = *arguments.stream - 1;
    SourcePtr source = openSource(file, options);
    if (source->mapping)
        mappedInputs.push_back(source);
    if (accepts == Accepts::OnlyDrawable && !isDrawable(*source))
        throw Failure(refusalOf(*source));
    if (source->streams.size() > 1 && !arguments.stream)
        tell(fmt::format("this is job {} of {} in the file; --stream chooses another", source->stream + 1,
                         source->streams.size()));
    if (!arguments.repair)
        return source;
    if (SourcePtr mended = repaired(*source))
        return mended;
    tell(source->name + " has no damage that can be undone");
    return source;
}

void requireInputsIntact() {
    for (const SourcePtr& source : mappedInputs)
        requireIntact(*source);
}

JobPtr openIndexed(const Arguments& arguments, Accepts accepts, const std::string* file) {
    SourcePtr source = openInput(arguments, file != nullptr ? *file : arguments.file, accepts);
    return indexedJob(std::move(source), deviceNamed(arguments.device), terminalProgress("Indexing"));
}

void whileIndexing(const Arguments& arguments, Accepts accepts, const std::function<void(const Job&)>& work) {
    Job job(openInput(arguments, arguments.file, accepts), deviceNamed(arguments.device));
    std::atomic<bool> abandoned = false;
    auto indexing = std::async(std::launch::async, [&] {
        const CancelScope scope([&] { return abandoned || interrupted(); });
        job.index({}, arguments.pages ? FirstPage::Indexed : FirstPage::Recorded);
    });
    try {
        work(job);
    } catch (...) {
        abandoned = true;
        throw;
    }
    indexing.get();
}

Offset offsetArgument(std::string_view text) {
    if (const std::optional<Offset> offset = parseOffset(text))
        return *offset;
    throw Failure(fmt::format("\"{}\" is not an offset; write it as 1234 or 0x4D2", text));
}

std::pair<PagePtr, StepIndex> stepAtOffset(const Job& job, Offset offset) {
    if (offset >= job.bytes().size())
        throw Failure(
            fmt::format("there is no offset {}: the job has {}", offset, counted(job.bytes().size(), "byte")));
    const PagePtr page = job.decodePage(job.pageAt(offset));
    return {page, page->stepAt(offset)};
}

} // namespace pcl::cli
