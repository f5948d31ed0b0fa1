#include "tests/engine/robustness/vendor_targets.h"

#include "engine/codec/brother_blocks.h"
#include "engine/codec/jpeg.h"
#include "engine/codec/predicted_rows.h"
#include "engine/codec/row_decoder.h"
#include "tests/engine/robustness/whole_path.h"

namespace pcl::test {
namespace {

enum class VendorCodec : std::uint8_t { BrotherBlock, BrotherBand, DeltaPlus, JetReady, Jpeg, Count };

void readBrotherRows(Bytes data, std::size_t rowBytes, bool band) {
    Buffer pixels(rowBytes);
    while (!data.empty()) {
        const BrotherRow row = band ? brotherBandRow(data, rowBytes) : brotherDeltaRow(data);
        promise(row.length > 0 && row.length <= data.size(), "each row takes some of the data");
        const Bytes opcodes = data.first(row.length).subspan(row.header);
        decodeRow(row.method, opcodes, pixels);
        promiseCovered(explainRow(row.method, opcodes), opcodes);
        data = data.subspan(row.length);
    }
}

void readPredictedRows(int number, Bytes data, std::size_t rowBytes) {
    PredictedRows rows(number, rowBytes, 0xFF);
    while (const std::optional<std::size_t> length = rows.decode(data)) {
        promise(*length > 0 && *length <= data.size(), "each row takes some of the data");
        promiseCovered(explainPredictedRow(number, data.first(*length)), data.first(*length));
        data = data.subspan(*length);
    }
}

void readJpeg(Bytes data, std::size_t choice) {
    constexpr int smallPicture = 1 << 16;
    promiseSoundFields(jpegFields(data, 0), data.size());
    const JpegHeader header = jpegHeader(data).value_or(JpegHeader{});
    if (std::int64_t{header.width} * header.height > smallPicture)
        return;
    const JpegResult result = decodeJpeg(data, static_cast<JpegColours>(choice % 3), 64, [data](const JpegRow& row) {
        promise(row.offset + row.length <= data.size(), "a row's bytes lie in the data");
    });
    promiseSafeText(result.fault);
}

} // namespace

void readVendorRows(Bytes input) {
    const Bytes data = slice(input, 2);
    const std::size_t width = readU8(input, 1) + 1;
    switch (static_cast<VendorCodec>(readU8(input, 0) % static_cast<int>(VendorCodec::Count))) {
    case VendorCodec::BrotherBlock: readBrotherRows(data, width, false); break;
    case VendorCodec::BrotherBand: readBrotherRows(data, 2 * width, true); break;
    case VendorCodec::DeltaPlus: readPredictedRows(method::deltaPlus, data, width); break;
    case VendorCodec::JetReady: readPredictedRows(method::jetReadyLossless, data, 3 * width); break;
    default: readJpeg(data, width); break;
    }
}

Seeds vendorSeeds() {
    using namespace std::string_literals;
    std::array<JpegQuantiser, 3> quantisers{};
    for (JpegQuantiser& quantiser : quantisers)
        quantiser.fill(8);
    return {
        "\0\17\2\2abc\x83z\xFF\1\x01xy"s,
        "\1\3\0\x20"s + "ab" + "\x80\2cd\xE0\4",
        "\2\7\2abc\x83z\x28\x65zzzzz"s,
        "\3\3\1abcdef\x80ghi\x8A\x60"s,
        "\4\0"s + std::string(asText(jpegPreamble(16, 16, quantisers))) + std::string(40, '\x28') + "\xFF\xD9",
    };
}

} // namespace pcl::test
