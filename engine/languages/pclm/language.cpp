#include "engine/languages/pclm/language.h"

#include "engine/base/hash.h"
#include "engine/base/text.h"
#include "engine/codec/jpeg.h"
#include "engine/languages/pclm/index.h"
#include "engine/languages/pclm/state.h"
#include "engine/languages/pclm/steps.h"
#include "engine/languages/pclm/strips.h"
#include "engine/page/words.h"

namespace pcl::pclm {
namespace {

/// On one line.
std::string valueWords(std::string_view value) {
    constexpr std::size_t most = 80;
    std::string words(value.substr(0, most + 1));
    std::ranges::replace_if(words, [](char letter) { return letter == '\n' || letter == '\r'; }, ' ');
    return printable(asBytes(words), most);
}

Fields entryFields(const Dictionary& dictionary, Bytes job, int levels) {
    Fields fields;
    for (const auto& [key, value] : dictionary.entries()) {
        Fields inner = levels > 0 ? entryFields(Dictionary(value), job, levels - 1) : Fields{};
        const Offset start = placeIn(job, key);
        fields.push_back({printable(asBytes(key), 40), inner.empty() ? valueWords(value) : counted(inner.size(), "key"),
                          start, placeIn(job, value) + value.size() - start, std::move(inner)});
    }
    return fields;
}

Dictionary trailerOf(Bytes index) {
    constexpr std::string_view word = "trailer";
    return Dictionary(asText(slice(index, lengthBefore(index, word) + word.size())));
}

Fields partFields(const Page& page, StepIndex index) {
    constexpr int deepest = 3;
    const Step& step = page.steps[index];
    const Bytes bytes = step.bytes(page.job());
    if (opOf(step) == Op::Ticket)
        return ticketFields(bytes, step.offset);
    const std::optional<Object> object = objectIn(bytes);
    Fields fields = entryFields(object ? object->dictionary : trailerOf(bytes), page.job(), deepest);
    if (object && object->stream) {
        const Offset start = placeIn(page.job(), asText(*object->stream));
        fields.push_back({"Data", counted(object->stream->size(), "byte"), start, object->stream->size(),
                          methodOf(*object) == method::jpeg ? jpegFields(*object->stream, start) : Fields{}});
    }
    return fields;
}

std::string objectMeaning(Op op, const Object& object) {
    const Dictionary& keys = object.dictionary;
    if (op == Op::Page)
        return "media box " + valueWords(keys["/MediaBox"]);
    if (op == Op::Tree)
        return keys["/Type"] == "/Pages" ? counted(std::max(keys.whole("/Count"), 0), "page") : "the catalogue";
    if (op != Op::Strip)
        return object.stream ? "a stream of " + counted(object.stream->size(), "byte")
                             : counted(keys.entries().size(), "key");
    const std::optional<int> method = methodOf(object);
    return fmt::format("{} x {}, {}, {}", keys.whole("/Width"), keys.whole("/Height"), valueWords(keys["/ColorSpace"]),
                       method ? std::string(methodTable[methodIndex(*method)].name) : valueWords(object.filter()));
}

class Pclm final : public PrintLanguage {
public:
    std::string_view name() const override { return "PCLm"; }
    bool reads(Language format, Bytes start) const override { return format == Language::Pdf && startsPclm(start); }
    std::unique_ptr<Interpreter> start(const PrintContext& context) const override { return printerIn(context, {}); }

    std::string sequence(const Step& step, Bytes job) const override {
        switch (opOf(step)) {
        case Op::Header: return "%PDF";
        case Op::Ticket: return "%";
        case Op::Index: return "xref";
        case Op::Stray: return "Data";
        default: break;
        }
        const std::string_view number = Tokens(asText(step.bytes(job))).next();
        return number.empty() ? "%" : printable(asBytes(number), 10) + " obj";
    }

    Description describe(const Page& page, StepIndex index) const override {
        constexpr std::array names{"Header", "Job Ticket",        "Page",       "Page Contents", "Strip", "Page Tree",
                                   "Object", "Index and Trailer", "Stray Bytes"};
        const Step& step = page.steps[index];
        const Bytes bytes = step.bytes(page.job());
        std::string meaning = counted(step.length, "byte");
        if (const auto explained = page.explanations.find(index); explained != page.explanations.end())
            meaning = explained->second;
        else if (opOf(step) == Op::Header)
            meaning = valueWords(trimmed(asText(bytes)));
        else if (opOf(step) == Op::Ticket)
            meaning = counted(ticketFields(bytes, 0).size(), "setting");
        else if (const std::optional<Object> object = objectIn(bytes))
            meaning = objectMeaning(opOf(step), *object);
        return {sequence(step, page.job()), names[step.opcode], meaning, std::string(outcomeRemark(step))};
    }

    FieldSource fieldSource(const Page& page, StepIndex step) const override {
        const Op op = opOf(page.steps[step]);
        return op == Op::Header || op == Op::Stray ? nullptr : partFields;
    }

    void count(const Page& page, Tally& tally) const override {
        for (const Step& step : page.steps) {
            if (!owns(step) || !step.inStream())
                continue;
            const std::optional<Object> strip =
                opOf(step) == Op::Strip ? objectIn(step.bytes(page.job())) : std::nullopt;
            const std::size_t data = strip && strip->stream ? strip->stream->size() : 0;
            tally.bytesByKind["PDF structure"] += step.length - data;
            if (!strip)
                continue;
            ++tally.transfers;
            tally.transferBytes += data;
            tally.bytesByKind["Raster data"] += data;
        }
    }

    Misfits misfitsIn(Bytes sample) const override {
        Misfits misfits;
        for (Offset at = lengthBefore(sample, "%PDF-"); at < sample.size(); at = cutStep(sample, at).end())
            if (const auto object = objectIn(sample.subspan(at)); object && object->flaw == Object::Flaw::WrongLength)
                misfits = {misfits.count + 1, misfits.count == 0 ? at : misfits.first};
        return misfits;
    }

    /// Numbers and offsets of objects change with all that comes before them, and say nothing of the print.
    std::size_t identity(const Step& step, Bytes job) const override {
        const std::optional<Object> object = objectIn(step.bytes(job));
        if (opOf(step) == Op::Page && object)
            return mixedHash(hashOf(asBytes(object->dictionary["/MediaBox"])), object->dictionary.whole("/Rotate"));
        return opOf(step) == Op::Header || opOf(step) == Op::Stray ? PrintLanguage::identity(step, job) : step.opcode;
    }

    void appendState(Buffer& bytes, const Page& page, StepIndex step) const override {
        if (const Op op = opOf(page.steps[step]); op == Op::Header || op == Op::Ticket || op == Op::Other)
            append(bytes, page.steps[step].bytes(page.job()));
    }

    std::optional<Buffer> mended(Bytes job) const override { return reindexed(job); }
    bool clings(const Step& step) const override { return opOf(step) == Op::Contents || opOf(step) == Op::Strip; }

    std::vector<PrivatePart> privateParts(const Step& step, Bytes job) const override {
        std::vector<PrivatePart> parts;
        for (const Field& line : opOf(step) == Op::Ticket ? ticketFields(step.bytes(job), step.offset) : Fields{})
            if (line.name.starts_with("job-") && !line.name.ends_with("version") && !line.name.ends_with("time") &&
                line.name != "job-id")
                parts.push_back({.label = "Ticket " + line.name, .offset = line.offset, .length = line.length});
        const std::optional<Object> object = opOf(step) == Op::Other ? objectIn(step.bytes(job)) : std::nullopt;
        if (!object)
            return parts;
        if (object->stream)
            parts.push_back(
                {PrivatePart::Kind::Unread, "streams that are not strips", step.offset, object->stream->size()});
        for (const auto& [key, value] : object->dictionary.entries()) {
            const bool isHex = value.starts_with('<') && !value.starts_with("<<");
            if ((value.starts_with('(') || isHex) && value.size() > 2 && !key.ends_with("Date") && key != "/Producer")
                parts.push_back({.label = "PDF " + printable(asBytes(key.substr(1)), 40),
                                 .offset = placeIn(job, value) + 1,
                                 .length = value.size() - 2,
                                 .isHex = isHex});
        }
        return parts;
    }
};

} // namespace

const PrintLanguage& language() {
    static const Pclm pclm;
    return pclm;
}

} // namespace pcl::pclm
