#include "engine/input/source.h"

#include "engine/base/limits.h"
#include "engine/input/archive/gzip.h"
#include "engine/input/byte_store.h"
#include "engine/input/capture/capture.h"
#include "engine/input/text_forms/hex_dump.h"
#include "engine/platform/mapped_file.h"

#include <fmt/core.h>

#include <algorithm>

namespace pcl {
namespace {

/// A file up to this size is copied, so that it stays as it was when a spooler writes over it.
constexpr std::uint64_t largestCopiedFile = 4 * limits::mebibyte;
constexpr int deepestNesting = 8;

Unwrapped contentsOf(const InputFile& file, const Progress& progress) {
    if (const auto mapped = file.size() > largestCopiedFile ? MappedFile::map(file) : nullptr)
        return {mapped->bytes(), mapped};
    const auto store = std::make_shared<ByteStore>(limits::decompressedBytes);
    for (MutableBytes room = store->room(); !room.empty(); room = store->room()) {
        const auto count = file.read(room);
        if (count == 0U)
            return {store->bytes(), store};
        store->keep(count.value_or(0));
        // A pipe has no size, so its total is all that has come and a little more.
        if (!count || file.size() == 0)
            reportProgress(progress, store->bytes().size(), store->bytes().size() + limits::mebibyte);
    }
    return {store->bytes(), store, {sizeLimitProblem(store->bytes().size())}};
}

/// How likely it is that this is the stream that the user wants: PCL, then other jobs, then status queries.
int interestOf(const CapturedStream& stream) {
    Unwrapped head{stream.bytes};
    if (stream.deflated || isGzip(stream.bytes))
        head = (stream.deflated ? inflateBare : gunzip)(stream.bytes, limits::mebibyte, {});
    const auto language = languageOfContent(head.bytes);
    if (!language)
        return 0;
    if (!isPcl(*language))
        return 2;
    const bool hasCommands = asText(slice(head.bytes, 0, limits::mebibyte)).find("\033*") != std::string_view::npos;
    return startsLikeJob(head.bytes) || hasCommands ? 3 : 1;
}

std::size_t likeliestStream(const std::vector<CapturedStream>& streams) {
    std::vector<int> interest;
    std::ranges::transform(streams, std::back_inserter(interest), interestOf);
    return std::ranges::max_element(interest) - interest.begin();
}

/// Takes the containers off a job, one by one.
class Unwrapper {
public:
    Unwrapper(Source source, const OpenOptions& options) : source_(std::move(source)), options_(options) {}

    SourcePtr unwrap(Unwrapped contents) {
        adopt(std::move(contents));
        for (int depth = 0; removeContainer(); ++depth) {
            if (depth == deepestNesting)
                refuse(fmt::format("it is past the limit of {} containers inside each other", deepestNesting));
        }
        if (source_.streams.empty() && options_.stream.value_or(0) > 0)
            refuse("it is not a capture, so it has no streams to choose from");
        source_.language = detectLanguage(source_.bytes);
        return std::make_shared<const Source>(std::move(source_));
    }

private:
    bool removeContainer() {
        if (isGzip(source_.bytes)) {
            enter("gzip", gunzip(source_.bytes, limits::decompressedBytes, options_.progress));
        } else if (source_.streams.empty() && isCapture(source_.bytes)) {
            enterCapture();
        } else if (auto dump = source_.streams.empty() ? readHexDump(source_.bytes) : std::nullopt) {
            enter("hex dump", std::move(*dump));
        } else {
            return false;
        }
        return true;
    }

    void enterCapture() {
        Capture capture = readCapture(source_.bytes, options_.progress);
        if (capture.jobs.empty())
            refuse(capture.error.empty()
                       ? "the capture holds no print job. Port 9100, LPD, IPP without TLS, and USB are read"
                       : "the capture is damaged before any print job: " + displayable(capture.error));
        if (options_.stream >= capture.jobs.size())
            refuse("the capture has only " + counted(capture.jobs.size(), "stream"));
        for (const CapturedStream& job : capture.jobs)
            source_.streams.push_back({job.description, job.bytes.size()});
        source_.stream = options_.stream ? *options_.stream : likeliestStream(capture.jobs);

        CapturedStream& job = capture.jobs[source_.stream];
        if (!capture.error.empty())
            job.damage = fmt::format("The capture cannot be read to its end: {}.", displayable(capture.error));
        std::vector<Problem> problems = job.problems();
        source_.containers.emplace_back(captureFormat(source_.bytes));
        enter(job.protocol, holding(std::move(job.bytes), std::move(problems)));
        if (job.deflated)
            enter("deflate", inflateBare(source_.bytes, limits::decompressedBytes, options_.progress));
    }

    void enter(std::string container, Unwrapped contents) {
        // An offset in the container means nothing in its contents; the end is where its damage shows.
        for (Problem& problem : source_.problems) {
            problem.offset = contents.bytes.size();
            problem.length = 0;
        }
        source_.containers.push_back(std::move(container));
        adopt(std::move(contents));
    }

    void adopt(Unwrapped contents) {
        source_.bytes = contents.bytes;
        source_.storage = std::move(contents.storage);
        std::ranges::move(contents.problems, std::back_inserter(source_.problems));
    }

    [[noreturn]] void refuse(std::string_view reason) const {
        throw Failure(fmt::format("cannot open {}: {}", source_.name, reason));
    }

    Source source_;
    const OpenOptions& options_;
};

} // namespace

SourcePtr openSource(const std::filesystem::path& path, const OpenOptions& options) {
    Source source{.name = "standard input"};
    if (path != "-")
        source = {.name = displayable(path.filename().native()), .path = path};
    return Unwrapper(std::move(source), options).unwrap(contentsOf(InputFile(path), options.progress));
}

SourcePtr sourceFromBytes(Buffer bytes, std::string name, const OpenOptions& options) {
    name = displayable(name);
    return Unwrapper({.name = std::move(name)}, options).unwrap(holding(std::move(bytes)));
}

} // namespace pcl
