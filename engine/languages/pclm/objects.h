#pragma once

#include "engine/base/bytes.h"

#include <optional>

/// The part of PDF's syntax (ISO 32000-1, 7.2 and 7.3) that PCLm uses.
///
/// A PDF library starts from the table at the end of the file. A printer reads PCLm from the front as it arrives, and
/// so does this, which is how a job that is cut off still shows, and each key is tied to its bytes.
namespace pcl::pclm {

/// Cuts text into names, numbers, words, strings and brackets. Comments count as blanks.
class Tokens {
public:
    explicit Tokens(std::string_view text) : rest_(text) {}

    /// Empty at the end, and at an Esc, which no PDF has outside its streams.
    std::string_view next();
    std::string_view peek() const { return Tokens(*this).next(); }
    /// A token, a reference, or all of an array or a dictionary.
    std::string_view nextValue();
    std::string_view rest() const { return rest_; }

private:
    std::string_view rest_;
};

/// How many bytes come before `mark`, a UEL or the end.
std::size_t lengthInStretch(Bytes bytes, std::string_view mark);

std::optional<double> numberIn(std::string_view token);
/// The objects that a value refers to, be it one reference or an array of them.
std::vector<int> referencesIn(std::string_view value);

class Dictionary {
public:
    struct Entry {
        std::string_view key; ///< With its slash.
        std::string_view value;
    };

    Dictionary() = default;
    /// It has no entries unless the text starts with `<<`.
    explicit Dictionary(std::string_view text);

    const std::vector<Entry>& entries() const { return entries_; }
    /// Empty for a key that it lacks.
    std::string_view operator[](std::string_view key) const;
    int whole(std::string_view key, int otherwise = 0) const;

private:
    std::vector<Entry> entries_;
};

/// An indirect object. Its views are parts of the job.
struct Object {
    enum class Flaw : std::uint8_t { None, WrongLength, CutOff };

    int number = 0;
    std::string_view text; ///< From its number to `endobj`.
    Dictionary dictionary;
    std::optional<Bytes> stream;
    Flaw flaw = Flaw::None;

    /// The name of its one filter, with the slash; or empty.
    std::string_view filter() const;
};

/// The object that comes first in the bytes, after blanks and comments, if one does.
std::optional<Object> objectIn(Bytes bytes);

/// How far into `bytes` a part of them starts.
inline std::size_t placeIn(Bytes bytes, std::string_view part) {
    return static_cast<std::size_t>(part.data() - asText(bytes).data());
}

inline constexpr std::string_view pdfBlanks{" \t\r\n\f\0", 6};

} // namespace pcl::pclm
