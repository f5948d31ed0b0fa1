#include "tests/engine/languages/pclxl/assembling.h"

#include "engine/languages/pclxl/syntax/parser.h"
#include "engine/languages/pclxl/syntax/writer.h"

#include <fmt/core.h>

#include <cstdio>
#include <cstdlib>
#include <sstream>
#include <stdexcept>

#include <jpeglib.h>

namespace pcl::test {
namespace {

template <typename Id>
Id xlIdNamed(std::string_view name) {
    for (std::uint8_t number = 1; number != 0; ++number)
        if (xl::infoOf(Id{number}).name == name)
            return Id{number};
    throw std::invalid_argument(std::string(name));
}

void assembleAttribute(xl::Writer& writer, const std::string& word) {
    const auto attribute = xlIdNamed<xl::Attribute>(word.substr(0, word.find('=')));
    std::string value = word.substr(word.find('=') + 1);
    if (value.starts_with('\'')) {
        std::ranges::replace(value, '_', ' ');
        writer.text(attribute, value.substr(1, value.size() - 2));
        return;
    }
    std::vector<double> numbers;
    std::istringstream list(value);
    for (std::string item; std::getline(list, item, ',');)
        numbers.push_back(item[0] == 'e' ? xl::namedValue({}, attribute, item).value() : std::stod(item));
    writer.set(attribute, numbers);
}

std::string hexWord(std::string_view bytes) {
    std::string digits;
    for (const char byte : bytes)
        digits += fmt::format("{:02X}", static_cast<std::uint8_t>(byte));
    return digits;
}

std::string fontDownload(std::string_view name, const std::string& header,
                         const std::vector<std::pair<int, std::string>>& characters) {
    const std::string whole = header + hex("FFFF 00000000");
    std::string source = fmt::format(" FontName='{0}' FontFormat=0 BeginFontHeader FontHeaderLength={1} ReadFontHeader "
                                     "{2} EndFontHeader FontName='{0}' BeginChar",
                                     name, whole.size(), dataWord(whole));
    for (const auto& [code, data] : characters)
        source += fmt::format(" CharCode={} CharDataSize={} ReadChar {}", code, data.size(), dataWord(data));
    return source + " EndChar ";
}

} // namespace

std::string assembled(std::string_view source, bool highByteFirst) {
    xl::Writer writer(highByteFirst ? xl::ByteOrder::HighFirst : xl::ByteOrder::LowFirst);
    std::istringstream words{std::string(source)};
    for (std::string word; words >> word;) {
        if (word[0] == '<')
            writer.data(asBytes(hex(word.substr(1, word.size() - 2))));
        else if (word[0] == '#')
            writer.raw(asBytes(hex(word.substr(1))));
        else if (word.find('=') != std::string::npos)
            assembleAttribute(writer, word);
        else
            writer.op(xlIdNamed<xl::Op>(word));
    }
    return std::string(asText(writer.bytes));
}

std::string dataWord(std::string_view bytes) {
    return " <" + hexWord(bytes) + "> ";
}

std::string xlSession(std::string_view source, bool highByteFirst) {
    return fmt::format(
        "\033%-12345X@PJL ENTER LANGUAGE=PCLXL\n{} HP-PCL XL;2;1\n{}\033%-12345X", highByteFirst ? '(' : ')',
        assembled(fmt::format("UnitsPerMeasure=300,300 Measure=eInch BeginSession SourceType=0 DataOrg={} "
                              "OpenDataSource {} CloseDataSource EndSession",
                              highByteFirst ? 0 : 1, source),
                  highByteFirst));
}

std::string xlPage(std::string_view source, bool highByteFirst) {
    return xlSession(fmt::format("MediaSize=eLetterPaper BeginPage PageOrigin=300,300 SetPageOrigin NullPen=0 "
                                 "SetPenSource {} EndPage",
                                 source),
                     highByteFirst);
}

std::string userStream(std::string_view name, std::string_view source, std::size_t blockSize) {
    const std::string bytes = ") HP-PCL XL;2;0\n" + assembled(source);
    std::string definition = fmt::format(" StreamName='{}' BeginStream ", name);
    for (std::size_t at = 0; at < bytes.size(); at += blockSize) {
        const std::string block = bytes.substr(at, blockSize);
        definition += fmt::format("StreamDataLength={} ReadStream {}", block.size(), dataWord(block));
    }
    return definition + "EndStream ";
}

std::string softBitmapFont() {
    return fontDownload("Soft", hex("00 00 0115 FE 00 0001") + "BR" + hex("00000004 012C 012C"),
                        {{'A', hex("00 00 0000 0002 0003 0002 C0 A0")}});
}

std::string softTrueTypeFont(int characterClass) {
    const std::string head = std::string(18, '\0') + highFirst(100) + std::string(34, '\0');
    const std::string global =
        hex("00010000 0001 0000 0000 0000") + "head" + hex("00000000 0000001C") + highFirst(head.size(), 4) + head;
    const auto character = [&](int id, int left, const std::string& glyph) {
        const std::string metrics =
            characterClass == 0 ? "" : highFirst(left) + highFirst(100) + repeated(characterClass - 1, hex("0000"));
        const std::string rest = metrics + highFirst(id) + glyph;
        return hex("01") + static_cast<char>(characterClass) + highFirst(rest.size() + 2) + rest;
    };
    const std::string square =
        hex("0001 0000 0000 0032 0032 0003 0000 01010101 0000 0000 0032 0000 0000 0032 0000 FFCE");
    const std::string moved = hex("FFFF 0032 0000 0064 0032 0003 0007 0032 0000");
    return fontDownload("Outline", hex("00 00 0000 01 00 0002") + "GT" + highFirst(global.size(), 4) + global,
                        {{'A', character(7, 0, square)}, {'B', character(8, 50, moved)}});
}

std::string flatJpeg(const std::vector<std::string>& cells) {
    jpeg_compress_struct info{};
    jpeg_error_mgr errors{};
    info.err = jpeg_std_error(&errors);
    jpeg_create_compress(&info);
    unsigned char* bytes = nullptr;
    unsigned long size = 0;
    jpeg_mem_dest(&info, &bytes, &size);
    info.image_width = static_cast<JDIMENSION>(8 * cells.size());
    info.image_height = 8;
    info.input_components = static_cast<int>(cells[0].size());
    // The components are stored as they are given, and so are taken for Y, Cb and Cr.
    info.in_color_space = info.input_components == 1 ? JCS_GRAYSCALE : JCS_YCbCr;
    jpeg_set_defaults(&info);
    jpeg_set_quality(&info, 100, TRUE);
    info.comp_info[0].h_samp_factor = info.comp_info[0].v_samp_factor = 1;
    jpeg_start_compress(&info, TRUE);
    std::string row;
    for (const std::string& cell : cells)
        row += repeated(8, cell);
    for (auto* samples = reinterpret_cast<JSAMPROW>(row.data()); info.next_scanline < info.image_height;)
        jpeg_write_scanlines(&info, &samples, 1);
    jpeg_finish_compress(&info);
    jpeg_destroy_compress(&info);
    std::string jpeg(reinterpret_cast<const char*>(bytes), size);
    std::free(bytes);
    return jpeg;
}

std::vector<std::string> xlSeeds() {
    const std::string image = " Point=0,0 SetCursor ColorMapping=0 ColorDepth=e8Bit SourceWidth=8 SourceHeight=8 "
                              "DestinationSize=80,80 BeginImage StartLine=0 ";
    const std::string jpeg = flatJpeg({hex("408090")});
    const std::string scan = jpeg.substr(jpeg.find("\xFF\xDA") + 14);
    const std::string strip = hex("2190") + lowFirst(scan.size(), 4) + scan;
    return {
        xlPage(
            "RGBColor=9,9,200 SetPenSource PenWidth=9 SetPenWidth LineDashStyle=20,9 SetLineDash LineJoinStyle=3 "
            "SetLineJoin Point=0,0 SetCursor NumberOfPoints=3 PointType=eSByte BezierRelPath <10F07F002040> "
            "BoundingBox=0,0,90,70 StartPoint=0,0 EndPoint=90,9 PiePath PaintPath PushGS ClipRegion=0 SetClipReplace "
            "PageAngle=30 SetPageRotation BoundingBox=0,0,99,50 EllipseDimension=9,9 RoundRectangle SetPathToClip "
            "PopGS "
            "BeginScan NumberOfScanLines=1 ScanLineRel <0305000600010000020A> EndScan"),
        xlPage(image +
                   "BlockHeight=2 CompressMode=1 ReadImage <E180F1FF> StartLine=2 BlockHeight=1 CompressMode=3 "
                   "ReadImage <03002180FF> EndImage PageAngle=20 SetPageRotation" +
                   image + "BlockHeight=8 CompressMode=2 ReadImage" + dataWord(jpeg) + "EndImage",
               true),
        xlPage(
            "ColorSpace=eRGB PaletteDepth=e8Bit PaletteData=255,0,0,0,0,255 SetColorSpace ColorMapping=1 ColorDepth=0 "
            "SourceWidth=4 SourceHeight=1 DestinationSize=8,2 PatternDefineID=1 PatternPersistence=2 BeginRastPattern "
            "StartLine=0 BlockHeight=1 CompressMode=0 ReadRastPattern <A0000000> EndRastPattern PatternSelectID=1 "
            "SetBrushSource ROP3=90 SetROP BoundingBox=0,0,50,50 Ellipse EndPage DuplexPageMode=1 BeginPage"),
        xlPage(
            softBitmapFont() + softTrueTypeFont(1) +
            "FontName='Soft' CharSize=1 SymbolSet=277 SetFont Point=0,0 SetCursor TextData='AA' XSpacingData=4,4 Text "
            "FontName='Outline' CharSize=90 SymbolSet=0 SetFont CharAngle=33 SetCharAngle CharBoldValue=0.02 "
            "SetCharBoldValue TextData='AB' Text TextData='B' TextPath PaintPath FontName='Arial_________Bd' "
            "CharSize=40 SymbolSet=629 SetFont TextData='g' Text FontName='Soft' RemoveFont"),
        xlPage(
            userStream("a", softBitmapFont() + image + "BlockHeight=1 CompressMode=1 ReadImage <E980> EndImage", 19) +
            userStream("b", "StreamName='a' ExecStream") + "StreamName='b' ExecStream Point=9,9 SetCursor PassThrough" +
            dataWord("\033*c9a9b0P\033*r1A\033*b1W?") + "PassThrough" + dataWord("\033*b1W!Hi") +
            "PCLSelectFont=27,40,115,51,66 SetFont TextData='x' Text"),
        xlPage("Point=0,0 SetCursor VUExtension=1752186880 SourceWidth=8 SourceHeight=10 VUAttr5=4 VendorUnique "
               "VUExtension=1752186881 BlockHeight=2 VUDataLength=12 VendorUnique #119006000000 #860102039805 " +
               fmt::format("VUExtension=1752186881 BlockHeight=8 VUDataLength={} VendorUnique #{}", strip.size(),
                           hexWord(strip)) +
               " VUExtension=1752186882 VendorUnique VUExtension=1752178694 VUDataLength=29 VendorUnique "
               "#00010258001803000000000000000004001000020000000001 #01F00FB0"),
    };
}

void insertOperator(std::string& job, std::mt19937& random) {
    constexpr std::array numbers{0.0,   1.0,    1.0,     2.0,     2.0,  3.0,    8.0, 90.0,
                                 255.0, 3000.0, 32767.0, 65535.0, -1.0, -900.0, 0.5};
    const std::size_t header = job.find("HP-PCL XL");
    std::size_t at = std::min(job.find('\n', header), job.size() - 1) + 1;
    if (header == std::string::npos || header < 2)
        return;
    const auto order = job[header - 2] == '(' ? xl::ByteOrder::HighFirst : xl::ByteOrder::LowFirst;
    xl::Command command;
    for (auto skipped = random() % 40; skipped > 0 && !xl::endsStream(slice(asBytes(job), at)); --skipped) {
        xl::readCommand(slice(asBytes(job), at), order, command);
        at += command.bytes.size();
    }
    const xl::Op op{static_cast<std::uint8_t>(0x41 + random() % 0x7F)};
    xl::Writer writer(order);
    const auto add = [&](xl::Attribute attribute) {
        const unsigned forms = xl::infoOf(attribute).forms;
        std::vector<double> values((forms & xl::form::scalar) != 0 ? 1
                                   : (forms & xl::form::pair) != 0 ? 2
                                   : (forms & xl::form::box) != 0  ? 4
                                                                   : random() % 7);
        for (double& value : values)
            value = numbers[random() % ((forms & xl::form::closed) != 0 ? 6 : numbers.size())];
        if (attribute != xl::Attribute::None)
            writer.set(attribute, values);
    };
    std::ranges::for_each(xl::infoOf(op).required, add);
    for (const xl::Attribute attribute : xl::infoOf(op).optional)
        if (random() % 2 == 0)
            add(attribute);
    job.insert(at, asText(writer.op(op).bytes));
}

} // namespace pcl::test
