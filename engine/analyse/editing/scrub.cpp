#include "engine/analyse/editing/scrub.h"

#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/font/resident/resident_font.h"

#include <cstring>

namespace pcl {
namespace {

using PartKind = PrivatePart::Kind;

bool isAsciiLetter(unsigned code) {
    return (code | 0x20U) >= 'a' && (code | 0x20U) <= 'z';
}

unsigned blankedCode(unsigned code) {
    if (code >= '0' && code <= '9')
        return '0';
    return code >= 'A' && code <= 'Z' ? 'X' : isAsciiLetter(code) || code > '~' ? 'x' : code;
}

/// A name that is too long, has a stray quote or is not ASCII may be the fault, so its stand-in is so too.
void blankName(MutableBytes name) {
    for (std::size_t at = 0; at < name.size();) {
        const auto high =
            static_cast<std::size_t>(std::ranges::find_if(name.subspan(at, std::min<std::size_t>(name.size() - at, 4)),
                                                          [](std::uint8_t byte) { return byte < 0x80; }) -
                                     name.subspan(at).begin());
        // These are a multiplication sign in Latin-1, and in two and three bytes of UTF-8.
        const std::string_view cross = high == 1 ? "\xD7" : high == 3 ? "\xE2\x9C\x95" : "\xC3\x97";
        if (high > 0)
            std::ranges::copy(asBytes(cross), &name[at]);
        else if (name[at] >= '0' && name[at] <= '9')
            name[at] = '0';
        else if (name[at] > ' ' && name[at] != '"' && name[at] != '=')
            name[at] = 'x';
        at += high > 0 ? cross.size() : 1;
    }
}

struct PagePrivacy {
    struct Found {
        PrivatePart part;
        const Face* downloaded = nullptr; ///< Only compared, never followed.
    };

    std::vector<Found> found;
    bool hasRaster = false;
    bool hasPaths = false;
};

PagePrivacy privacyOf(const Page& page) {
    PagePrivacy privacy{.hasRaster = !page.rows.empty()};
    privacy.hasPaths =
        std::ranges::any_of(page.marks, [](const Mark& mark) { return std::holds_alternative<PathShape>(mark.shape); });
    std::set<Offset> replayed;
    for (StepIndex index = 0; index < page.steps.size(); ++index) {
        const Step& step = page.steps[index];
        if (step.has(role::transfer) || (step.depth > 0 && !replayed.insert(step.offset).second))
            continue;
        for (PrivatePart& part : step.language().privateParts(step, page.job())) {
            const Face* downloaded = nullptr;
            forEachText(page, index, index, [&](const TextShape& text, StepIndex /*step*/) {
                if (dynamic_cast<const ResidentFont*>(text.face.get()) == nullptr)
                    downloaded = text.face.get();
            });
            privacy.found.push_back({std::move(part), downloaded});
        }
    }
    return privacy;
}

class Scrubber {
public:
    Scrubber(Bytes job, bool text) : job_(job), text_(text), result_{Buffer(job.begin(), job.end())} {}

    void take(const PagePrivacy& page) {
        hasRaster_ = hasRaster_ || page.hasRaster;
        hasPaths_ = hasPaths_ || page.hasPaths;
        standIns_.clear();
        for (const auto& [part, downloaded] : page.found) {
            hasText_ = hasText_ || part.kind == PartKind::Words;
            hasGlyphs_ = hasGlyphs_ || downloaded != nullptr;
            if (part.kind == PartKind::Name)
                takeName(part);
            else if (part.kind == PartKind::Unread)
                unread_[part.label] += part.length;
            else if (text_)
                takeWords(part, downloaded);
            else
                takePrintedHeader(part);
        }
    }

    Scrubbed finish() {
        std::vector<std::string>& cautions = result_.cautions;
        cautions.emplace_back("Raster and downloaded glyphs can still be read.");
        if (hasRaster_ || hasGlyphs_)
            cautions.back() += !hasGlyphs_  ? " This job prints raster."
                               : hasRaster_ ? " This job prints both."
                                            : " This job prints downloaded glyphs.";
        if (hasPaths_)
            cautions.emplace_back("Its drawings stay too, with any letters that are drawn as shapes.");
        if (hasText_)
            cautions.emplace_back(text_ ? "The length and the place of each word stay, and may give it away."
                                        : "The words on its pages stay.");
        for (const auto& [label, bytes] : unread_)
            cautions.push_back(fmt::format("{} of {} cannot be searched, and may hold names.", sizeText(bytes), label));
        lookForLeftovers();
        return std::move(result_);
    }

private:
    MutableBytes copyOf(const PrivatePart& part) {
        return MutableBytes(result_.bytes).subspan(part.offset, part.length);
    }

    void takeName(const PrivatePart& part) {
        constexpr std::size_t mostListed = 1000;
        const MutableBytes bytes = copyOf(part);
        const Buffer before(bytes.begin(), bytes.end());
        if (part.isHex)
            std::ranges::fill(bytes, '0');
        else
            blankName(bytes);
        if (std::ranges::equal(before, bytes))
            return;
        Scrubbed::Taken taken{part.offset, part.label, printable(before)};
        if (result_.names.size() >= mostListed)
            taken = {part.offset, "Further names"};
        const auto [place, isNew] = listed_.try_emplace(taken.label + '\n' + taken.value, result_.names.size());
        if (!isNew) {
            ++result_.names[place->second].count;
            return;
        }
        result_.names.push_back(std::move(taken));
        originals_.push_back(job_.subspan(part.offset, part.length));
    }

    /// A header that comes too late, or with no UEL, is printed as text. Its names are names all the same.
    void takePrintedHeader(const PrivatePart& part) {
        const Bytes line = job_.subspan(part.offset, part.length);
        const std::size_t start = lengthBefore(line, "\"");
        if (startsWithAnyCase(trimmed(asText(line)), "@PJL") && start < line.size())
            takeName({.label = "PJL that is printed", .offset = part.offset + start, .length = line.size() - start});
    }

    /// A downloaded font may have no x, and any letter at any code. All its text becomes the first letter that it
    /// prints.
    void takeWords(const PrivatePart& part, const Face* downloaded) {
        const MutableBytes bytes = copyOf(part);
        const std::size_t low = part.lowByteFirst ? 0 : part.codeBytes - 1;
        const std::size_t high = part.codeBytes - 1 - low;
        for (std::size_t at = 0; at + part.codeBytes <= bytes.size(); at += part.codeBytes) {
            const auto codeIn = [&](Bytes in) { return in[at + low] | (high == low ? 0U : in[at + high] * 256U); };
            const unsigned code = codeIn(job_.subspan(part.offset));
            if (code == ' ' || (code < ' ' && !part.printsControls))
                continue;
            const unsigned standIn =
                downloaded != nullptr ? standIns_.try_emplace(downloaded, code).first->second : blankedCode(code);
            result_.characters += codeIn(bytes) == code && standIn != code ? 1 : 0;
            bytes[at + high] = static_cast<std::uint8_t>(standIn / 256);
            bytes[at + low] = static_cast<std::uint8_t>(standIn);
        }
    }

    void lookForLeftovers() {
        constexpr std::size_t mostSearched = 24;
        constexpr std::size_t shortest = 4;
        std::set<std::string_view> searched;
        for (const Bytes name : originals_) {
            CancelScope::check();
            if (name.size() < shortest || std::ranges::none_of(name, isAsciiLetter) ||
                searched.size() == mostSearched || !searched.insert(asText(name)).second)
                continue;
            const Buffer& bytes = result_.bytes;
            if (const void* found = memmem(bytes.data(), bytes.size(), name.data(), name.size()))
                result_.cautions.push_back(fmt::format("\"{}\" still stands at offset {}, where it is not a name.",
                                                       printable(name, 60),
                                                       static_cast<const std::uint8_t*>(found) - bytes.data()));
        }
    }

    Bytes job_;
    bool text_;
    Scrubbed result_;
    std::map<std::string, std::size_t> listed_;
    std::vector<Bytes> originals_;
    std::map<const Face*, unsigned> standIns_; ///< For the page in hand.
    std::map<std::string, std::uint64_t> unread_;
    bool hasRaster_ = false;
    bool hasGlyphs_ = false;
    bool hasPaths_ = false;
    bool hasText_ = false;
};

} // namespace

Scrubbed scrubJob(const Job& job, bool text, const Progress& progress) {
    Scrubber scrubber(job.bytes(), text);
    std::uint64_t done = 0;
    const CancelScope scope(progress, done, job.pageCount());
    const auto produce = [&](std::size_t index) {
        const int number = static_cast<int>(index) + 1;
        return number <= job.pageCount() ? std::optional(privacyOf(*job.decodePage(number))) : std::nullopt;
    };
    produceInParallel(0, produce, [&](const PagePrivacy& page) {
        scrubber.take(page);
        reportProgress(progress, ++done, job.pageCount());
    });
    return scrubber.finish();
}

} // namespace pcl
