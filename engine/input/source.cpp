#include "engine/input/source.h"

#include "engine/base/limits.h"
#include "engine/input/byte_store.h"
#include "engine/input/unwrapped.h"
#include "engine/input/unwrapper.h"
#include "engine/platform/mapped_file.h"

#include <fmt/core.h>

namespace pcl {
namespace {

/// A file up to this size is copied, so that it stays as it was when a spooler writes over it.
constexpr std::uint64_t largestCopiedFile = 4 * limits::mebibyte;

Unwrapped contentsOf(const InputFile& file, const Progress& progress) {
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

[[noreturn]] void throwShrunk(const Source& source) {
    throw Failure(source.name + " shrank or was changed while it was being read; load it again");
}

SourcePtr openContents(Source file, Unwrapped contents, const OpenOptions& options) {
    file.bytes = contents.bytes;
    file.storage = std::move(contents.storage);
    file.problems = std::move(contents.problems);
    Source source;
    try {
        source = unwrapped(file, options);
    } catch (const Cancelled&) {
        throw;
    } catch (const Failure& failure) {
        requireIntact(file);
        throw Failure(fmt::format("cannot open {}: {}", file.name, failure.what()));
    }
    requireIntact(file);
    return inLanguage(std::move(source), options.language);
}

} // namespace

SourcePtr openSource(const std::filesystem::path& path, const OpenOptions& options) {
    Source source{.name = "standard input", .isStandardInput = true};
    if (path != "-")
        source = {.name = displayable(path.filename().native()), .path = path, .stamp = stampOf(path)};
    const auto file = std::make_shared<const InputFile>(path);
    source.mapping = file->size() > largestCopiedFile ? MappedFile::map(file) : nullptr;
    Unwrapped contents =
        source.mapping ? Unwrapped{source.mapping->bytes(), source.mapping} : contentsOf(*file, options.progress);
    if (contents.bytes.size() < file->size() && file->hasShrunk())
        throwShrunk(source);
    return openContents(std::move(source), std::move(contents), options);
}

SourcePtr sourceFromBytes(Buffer bytes, std::string name, const OpenOptions& options) {
    name = displayable(name);
    return openContents({.name = std::move(name)}, holding(std::move(bytes)), options);
}

std::optional<Language> Source::imposedLanguage() const {
    // These two are told from the whole file, since no stretch of it says what it is.
    const bool isImposed = isLanguageChosen || language == Language::Unknown || language == Language::Ddst;
    return isImposed ? std::optional(language) : std::nullopt;
}

SourcePtr inLanguage(Source source, std::optional<Language> language) {
    source.isLanguageChosen = language && !source.bytes.empty();
    source.language = source.isLanguageChosen ? *language : detectLanguage(source.bytes);
    return std::make_shared<const Source>(std::move(source));
}

std::string foreignLanguageText(const Source& source) {
    const std::string name(languageName(source.language));
    const std::string entered = source.language == Language::Other ? enteredLanguageName(source.bytes) : "";
    return entered.empty() ? name : fmt::format("{}, {} by its PJL", name, entered);
}

bool isIntact(const Source& source) {
    return !source.mapping || source.mapping->isIntact();
}

void requireIntact(const Source& source) {
    if (!isIntact(source))
        throwShrunk(source);
}

} // namespace pcl
