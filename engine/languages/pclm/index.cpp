// ISO 32000-1, 7.5.4 and 7.5.5.

#include "engine/languages/pclm/index.h"

#include "engine/base/text.h"
#include "engine/languages/pclm/steps.h"

namespace pcl::pclm {
namespace {

class DocumentWriter {
public:
    explicit DocumentWriter(Buffer& bytes) : bytes_(bytes), start_(bytes.size()) {}

    void copy(const Step& step, Bytes job) {
        const Bytes text = step.bytes(job);
        for (std::size_t at = 0; const std::optional<Object> object = objectIn(text.subspan(at));) {
            at = placeIn(text, object->text);
            offsets_[object->number] = bytes_.size() - start_ + at;
            at += object->text.size();
            if (opOf(step) != Op::Page)
                continue;
            pages_.push_back(fmt::format("{} 0 R", object->number));
            for (const int parent : referencesIn(object->dictionary["/Parent"]))
                parent_ = parent;
        }
        append(bytes_, text);
    }

    void finish() {
        const int tree = parent_.value_or(freeNumber());
        addObject(tree, fmt::format("/Type /Pages /Count {} /Kids [{}]", pages_.size(), joined(pages_, " ")));
        const int catalogue = freeNumber();
        addObject(catalogue, fmt::format("/Type /Catalog /Pages {} 0 R", tree));
        const std::size_t table = bytes_.size() - start_;
        write("xref\n0 1\n0000000000 65535 f \n");
        for (auto first = offsets_.begin(), end = first; first != offsets_.end(); first = end) {
            std::string lines;
            for (std::int64_t number = first->first; end != offsets_.end() && end->first == number; ++end, ++number)
                lines += fmt::format("{:010} 00000 n \n", end->second);
            write(fmt::format("{} {}\n{}", first->first, std::distance(first, end), lines));
        }
        write(fmt::format("trailer\n<< /Size {} /Root {} 0 R >>\nstartxref\n{}\n%%EOF\n",
                          std::int64_t{offsets_.rbegin()->first} + 1, catalogue, table));
    }

private:
    int freeNumber() const {
        int number = 1;
        while (offsets_.contains(number))
            ++number;
        return number;
    }

    void write(std::string_view text) { append(bytes_, asBytes(text)); }

    void addObject(int number, std::string_view keys) {
        offsets_[number] = bytes_.size() - start_;
        write(fmt::format("{} 0 obj\n<< {} >>\nendobj\n", number, keys));
    }

    Buffer& bytes_;
    std::size_t start_;
    std::map<int, std::size_t> offsets_;
    std::vector<std::string> pages_;
    std::optional<int> parent_;
};

} // namespace

std::optional<Buffer> reindexed(Bytes job) {
    Buffer bytes;
    Offset copied = 0;
    for (Offset at = 0; (at = asText(job).find("%PDF-", at)) != std::string_view::npos;) {
        if (!startsPclm(job.subspan(at))) {
            ++at;
            continue;
        }
        append(bytes, job.first(at).subspan(copied));
        DocumentWriter document(bytes);
        for (const Offset start = at; at < job.size() && !asText(job.subspan(at)).starts_with(universalExit);) {
            const Step step = cutStep(job, at);
            if (opOf(step) == Op::Header && at > start)
                break;
            if (opOf(step) != Op::Tree && opOf(step) != Op::Index)
                document.copy(step, job);
            at = step.end();
        }
        document.finish();
        copied = at;
    }
    if (copied == 0)
        return std::nullopt;
    append(bytes, job.subspan(copied));
    return bytes;
}

} // namespace pcl::pclm
