#include "engine/export/pdf/pdf_file.h"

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

PdfFile::Object PdfFile::reserve() {
    offsets_.push_back(0);
    return offsets_.size();
}

void PdfFile::define(Object object, const std::string& keys) {
    offsets_[object - 1] = written_;
    write(asBytes(fmt::format("{} 0 obj\n<< {} >>\nendobj\n", object, keys)));
}

PdfFile::Object PdfFile::addStream(const std::string& keys, Bytes data) {
    offsets_.push_back(written_);
    write(asBytes(fmt::format("{} 0 obj\n<< {} /Length {} >>\nstream\n", offsets_.size(), keys, data.size())));
    write(data);
    write(asBytes("\nendstream\nendobj\n"));
    return offsets_.size();
}

PdfFile::Object PdfFile::addCompressed(const std::string& keys, std::string_view text) {
    return addStream(keys + "/Filter /FlateDecode", deflated(text));
}

PdfFile::Object PdfFile::addImage(const std::string& keys, Bytes data) {
    Object& object = images_[fmt::format("{} {} {} {}", keys, data.size(), std::hash<std::string_view>()(asText(data)),
                                         libdeflate_crc32(0, data.data(), data.size()))];
    if (object == 0)
        object = addStream(keys, data);
    return object;
}

void PdfFile::addPage(Point size, std::string_view content, const std::string& resources) {
    const double unit = userUnitOf(size);
    hasUserUnits_ = hasUserUnits_ || unit > 1;
    const Object stream =
        addCompressed("", unit > 1 ? fmt::format("{0:.9f} 0 0 {0:.9f} 0 0 cm\n{1}", 1 / unit, content) : content);
    const Object page = reserve();
    define(page, fmt::format("/Type /Page /Parent {} 0 R /MediaBox [0 0 {:.3f} {:.3f}] {}/Contents {} 0 R "
                             "/Resources << {} >>",
                             pageList_, size.x / unit, size.y / unit,
                             unit > 1 ? fmt::format("/UserUnit {} ", unit) : "", stream, resources));
    pages_.push_back(fmt::format("{} 0 R", page));
}

void PdfFile::commit() {
    const Object catalogue = reserve();
    define(catalogue, fmt::format("/Type /Catalog /Pages {} 0 R{}", pageList_, hasUserUnits_ ? " /Version /1.6" : ""));
    define(pageList_, fmt::format("/Type /Pages /Count {} /Kids [{}]", pages_.size(), joined(pages_, "\n")));
    std::string table = fmt::format("xref\n0 {}\n0000000000 65535 f \n", offsets_.size() + 1);
    for (const std::uint64_t offset : offsets_)
        table += fmt::format("{:010} 00000 n \n", offset);
    write(asBytes(fmt::format("{}trailer\n<< /Size {} /Root {} 0 R >>\nstartxref\n{}\n%%EOF\n", table,
                              offsets_.size() + 1, catalogue, written_)));
    file_.commit();
}

double userUnitOf(Point size) {
    constexpr double longestSide = 14'400;
    return std::max(std::ceil(std::max(size.x, size.y) / longestSide - 1e-9), 1.0);
}

std::string imageKeys(int width, int height, PdfSamples samples) {
    constexpr std::array meanings{"/ColorSpace /DeviceGray /Decode [1 0]", "/ColorSpace /DeviceRGB",
                                  "/ImageMask true /Decode [1 0]"};
    const bool colours = samples == PdfSamples::Colours;
    return fmt::format("/Type /XObject /Subtype /Image /Width {0} /Height {1} {2} /BitsPerComponent {3} /Filter "
                       "/FlateDecode /DecodeParms << /Predictor 15 /Columns {0} /Colors {4} /BitsPerComponent {3} >>",
                       width, height, meanings[static_cast<std::size_t>(samples)], colours ? 8 : 1, colours ? 3 : 1);
}

std::string unicodeMap(std::u32string_view characters, int firstCode) {
    constexpr std::size_t longestList = 100;
    std::string map = "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Text def\n"
                      "1 begincodespacerange <00> <FF> endcodespacerange\n";
    for (; !characters.empty(); characters.remove_prefix(std::min(longestList, characters.size()))) {
        const std::u32string_view list = characters.substr(0, longestList);
        map += fmt::format("{} beginbfchar\n", list.size());
        for (const char32_t character : list)
            map += fmt::format("<{:02X}> <{}>\n", firstCode++, utf16Hex(character));
        map += "endbfchar ";
    }
    return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
}

} // namespace pcl
