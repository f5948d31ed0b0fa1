#include "engine/input/unwrapper.h"

#include "engine/base/limits.h"
#include "engine/input/archive/archive.h"
#include "engine/input/archive/gzip.h"
#include "engine/input/capture/capture.h"
#include "engine/input/job_signs.h"
#include "engine/input/text_forms/text_form.h"

#include <fmt/core.h>

#include <algorithm>

namespace pcl {
namespace {

constexpr int deepestNesting = 8;

/// How likely it is that a part is the one that the user wants, from the least.
enum class Interest : std::uint8_t {
    Query, ///< PJL that prints nothing.
    Picture,
    Text,
    Data,
    Unreadable,
    SentToPrinter,
    OtherLanguage,
    Job,
};

Interest interestOf(Bytes head, bool isWhole, Part::Origin origin) {
    const auto language = languageOfContent(head);
    if (!language)
        return isWhole ? Interest::Query : Interest::OtherLanguage;
    if (isPcl(*language) && (startsLikeJob(head) || hasPclCommands(head)))
        return Interest::Job;
    if (!isPcl(*language) && *language != Language::Image)
        return Interest::OtherLanguage;
    if (origin == Part::Origin::Printer)
        return Interest::SentToPrinter;
    return *language == Language::Image ? Interest::Picture : isBinary(head) ? Interest::Data : Interest::Text;
}

Interest interestOf(const Part& part) {
    const Bytes head = part.head.bytes;
    if (part.deflated || isGzip(head))
        return interestOf((part.deflated ? inflateBare : gunzip)(head, limits::mebibyte, {}).bytes, true, part.origin);
    return interestOf(head, head.size() >= part.size, part.origin);
}

/// A source on its way out of its containers.
struct Layer {
    Source source;
    int depth = 0;

    void enter(const std::vector<std::string>& containers, Unwrapped contents) {
        if (++depth > deepestNesting)
            throw Failure(fmt::format("it is past the limit of {} containers inside each other", deepestNesting));
        // An offset in the container means nothing in its contents; the end is where its damage shows.
        for (Problem& problem : source.problems) {
            problem.offset = contents.bytes.size();
            problem.length = 0;
        }
        std::ranges::copy(containers, std::back_inserter(source.containers));
        std::ranges::move(contents.problems, std::back_inserter(source.problems));
        source.bytes = contents.bytes;
        source.storage = std::move(contents.storage);
        source.mapping.reset();
    }
};

/// Something that could be opened as the job.
struct Choice {
    StreamInfo stream;
    Interest interest = Interest::Job;
    std::function<Source()> open;
};

class Unwrapper {
public:
    explicit Unwrapper(const Progress& progress) : progress_(progress) {}

    /// Containers inside each other give one flat list, so that a number can choose any job.
    std::vector<Choice> choicesIn(Layer layer) {
        decompress(layer);
        Bundle bundle = bundleIn(layer.source.bytes);
        if (bundle.empty()) {
            const Bytes bytes = layer.source.bytes;
            const Interest interest = layer.depth > 0 ? interestOf(bytes, true, Part::Origin::File) : Interest::Job;
            return {{{"", bytes.size()}, interest, [source = std::move(layer.source)] { return source; }}};
        }
        const auto outer = std::make_shared<const Layer>(std::move(layer));
        std::vector<Choice> choices;
        for (Part& part : bundle) {
            if (part.origin == Part::Origin::File && part.refusal.empty() && holdsMore(part.head.bytes))
                std::ranges::move(choicesInPart(*outer, part), std::back_inserter(choices));
            else
                choices.push_back(choiceOf(outer, std::move(part)));
        }
        return choices;
    }

private:
    static bool holdsMore(Bytes head) { return isContainer(head) || isConversation(head) || isTextForm(head); }

    static Choice refused(const Part& part, const std::string& reason) {
        const std::string message = part.description.empty() ? reason : part.description + ": " + reason;
        return {{part.description, part.size}, Interest::Unreadable, [message]() -> Source { throw Failure(message); }};
    }

    Bundle bundleIn(Bytes bytes) const {
        if (isCapture(bytes))
            return readCapture(bytes, progress_);
        if (isArchive(bytes))
            return readArchive(bytes, limits::decompressedBytes, progress_);
        return isConversation(bytes) ? readConversation(bytes) : readTextForm(bytes);
    }

    void decompress(Layer& layer) const {
        for (std::string_view name; !(name = compressionOf(layer.source.bytes)).empty();)
            layer.enter({std::string(name)}, decompressed(layer.source.bytes, limits::decompressedBytes, progress_));
    }

    Layer entered(Layer layer, const Part& part) const {
        layer.enter(part.containers, part.read ? part.read(progress_) : part.head);
        if (part.deflated)
            layer.enter({"deflate"}, inflateBare(layer.source.bytes, limits::decompressedBytes, progress_));
        decompress(layer);
        return layer;
    }

    /// The part is read only if it is chosen.
    Choice choiceOf(const std::shared_ptr<const Layer>& outer, Part part) const {
        if (!part.refusal.empty())
            return refused(part, part.refusal);
        Choice choice{{part.description, part.size}, interestOf(part)};
        choice.open = [this, outer, part = std::move(part)] { return entered(*outer, part).source; };
        return choice;
    }

    /// A container in a container has to be unpacked to list its jobs, so all of these share the limits.
    std::vector<Choice> choicesInPart(const Layer& outer, const Part& part) {
        if (!isPastLimits()) {
            try {
                ++partsUnpacked_;
                Layer inner = entered(outer, part);
                bytesUnpacked_ += inner.source.bytes.size();
                std::vector<Choice> choices = choicesIn(std::move(inner));
                partsUnpacked_ += choices.size() - 1;
                for (Choice& choice : choices) {
                    std::string& description = choice.stream.description;
                    description.insert(0, part.description +
                                              (description.empty() || part.description.empty() ? "" : ", "));
                }
                return choices;
            } catch (const Cancelled&) {
                throw;
            } catch (const PastSizeLimit&) {
                throw;
            } catch (const Failure& failure) {
                if (!isPastLimits())
                    return {refused(part, failure.what())};
            }
        }
        throw Failure("the containers inside it are past the limits on size or on the number of files");
    }

    bool isPastLimits() const {
        return partsUnpacked_ > mostArchiveFiles || bytesUnpacked_ > limits::decompressedBytes;
    }

    const Progress& progress_;
    std::size_t partsUnpacked_ = 0;
    std::uint64_t bytesUnpacked_ = 0;
};

} // namespace

Source unwrapped(Source file, const OpenOptions& options) {
    Unwrapper unwrapper(options.progress);
    std::vector<Choice> choices = unwrapper.choicesIn({std::move(file)});
    // Beside a job, a note, a screenshot or another device's data is no choice.
    if (std::ranges::max_element(choices, {}, &Choice::interest)->interest >= Interest::SentToPrinter)
        std::erase_if(choices, [](const Choice& choice) {
            return choice.interest > Interest::Query && choice.interest < Interest::Unreadable;
        });
    const bool hasStreams = choices.size() > 1 || !choices.front().stream.description.empty();
    if (options.stream >= choices.size())
        throw Failure(hasStreams ? "it has only " + counted(choices.size(), "stream")
                                 : "it is not a capture or an archive, so it has no streams to choose from");
    const std::size_t likeliest = std::ranges::max_element(choices, {}, &Choice::interest) - choices.begin();
    const std::size_t chosen = options.stream.value_or(likeliest);

    Source source = choices[chosen].open();
    source.stream = chosen;
    for (Choice& choice : std::span(choices).first(hasStreams ? choices.size() : 0)) {
        if (choice.stream.description.empty())
            choice.stream.description = fmt::format("block {}", source.streams.size() + 1);
        source.streams.push_back(std::move(choice.stream));
    }
    return source;
}

} // namespace pcl
