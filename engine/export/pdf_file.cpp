#include "engine/export/pdf_file.h"

#include "engine/base/text.h"

#include <fmt/core.h>
#include <libdeflate.h>

namespace pcl {
namespace {

std::string utf16Hex(std::uint32_t character) {
    if (character < 0x10000)
        return fmt::format("{:04X}", character);
    return fmt::format("{:04X}{:04X}", 0xD800 + ((character - 0x10000) >> 10 & 0x3FF), 0xDC00 + (character & 0x3FF));
}

std::string unicodeMap(const PdfPage::Alphabet& alphabet) {
    std::string map = fmt::format("/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Text def\n"
                                  "1 begincodespacerange <00> <FF> endcodespacerange\n{} beginbfchar\n",
                                  alphabet.size());
    for (std::size_t index = 0; index < alphabet.size(); ++index)
        map += fmt::format("<{:02X}> <{}>\n", PdfPage::firstCode + index, utf16Hex(alphabet[index]));
    return map + "endbfchar endcmap CMapName currentdict /CMap defineresource pop end end\n";
}

Buffer deflated(std::string_view text) {
    const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        libdeflate_alloc_compressor(3), libdeflate_free_compressor);
    Buffer bytes(libdeflate_zlib_compress_bound(compressor.get(), text.size()));
    bytes.resize(libdeflate_zlib_compress(compressor.get(), text.data(), text.size(), bytes.data(), bytes.size()));
    return bytes;
}

} // namespace

PdfFile::PdfFile(const std::filesystem::path& path) : file_(path) {
    write(asBytes("%PDF-1.4\n%\xE2\xE3\xCF\xD3\n"));
}

void PdfFile::write(Bytes bytes) {
    file_.write(bytes);
    written_ += bytes.size();
}

std::size_t PdfFile::addObject(const std::string& body) {
    offsets_.push_back(written_);
    write(asBytes(fmt::format("{} 0 obj\n<< {} >>\nendobj\n", offsets_.size(), body)));
    return offsets_.size();
}

std::size_t PdfFile::addStream(const std::string& keys, Bytes data) {
    offsets_.push_back(written_);
    write(asBytes(fmt::format("{} 0 obj\n<< {} /Length {} >>\nstream\n", offsets_.size(), keys, data.size())));
    write(data);
    write(asBytes("\nendstream\nendobj\n"));
    return offsets_.size();
}

void PdfFile::add(const PdfPage& page) {
    std::string fonts;
    for (std::size_t index = 0; index < page.alphabets.size(); ++index)
        fonts += fmt::format("/F{} << /Type /Font /Subtype /Type1 /BaseFont /Courier /ToUnicode {} 0 R >> ", index,
                             addStream("", asBytes(unicodeMap(page.alphabets[index]))));
    const std::size_t image = addStream(page.imageKeys, page.image);
    const std::size_t content = addStream("/Filter /FlateDecode", deflated(page.content));
    const std::size_t number =
        addObject(fmt::format("/Type /Page /Parent 1 0 R /MediaBox [0 0 {:.3f} {:.3f}] /Contents {} 0 R "
                              "/Resources << /XObject << /PageImage {} 0 R >> /Font << {}>> >>",
                              page.size.x, page.size.y, content, image, fonts));
    pages_.push_back(fmt::format("{} 0 R", number));
}

void PdfFile::commit() {
    const std::size_t catalogue = addObject("/Type /Catalog /Pages 1 0 R");
    offsets_.front() = written_;
    write(asBytes(fmt::format("1 0 obj\n<< /Type /Pages /Count {} /Kids [{}] >>\nendobj\n", pages_.size(),
                              joined(pages_, "\n"))));
    std::string table = fmt::format("xref\n0 {}\n0000000000 65535 f \n", offsets_.size() + 1);
    for (const std::uint64_t offset : offsets_)
        table += fmt::format("{:010} 00000 n \n", offset);
    write(asBytes(fmt::format("{}trailer\n<< /Size {} /Root {} 0 R >>\nstartxref\n{}\n%%EOF\n", table,
                              offsets_.size() + 1, catalogue, written_)));
    file_.commit();
}

} // namespace pcl
