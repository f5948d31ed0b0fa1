#include "engine/codec/adaptive_block.h"
#include "engine/codec/opcodes.h"
#include "engine/codec/row_decoder.h"
#include "engine/codec/row_encoder.h"
#include "tests/engine/codec/reference_encoders.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;

namespace {

constexpr std::array rowMethods{0, 1, 2, 3, 9, 10};

Buffer decodedRow(int number, const Buffer& data, Buffer row) {
    const RowResult result = decodeRow(number, data, row);
    if (!isDeltaMethod(number) && result.extent < row.size())
        std::fill(row.begin() + static_cast<std::ptrdiff_t>(result.extent), row.end(), 0);
    return row;
}

Buffer encodedRow(int number, const Buffer& row, const Buffer& seed = {}) {
    Buffer encoded{1, 2, 3};
    encodeRow(number, row, seed, encoded);
    return encoded;
}

} // namespace

class RowCodecTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void guideExampleOfMethods0To2() {
        const Buffer row{'U', 'U', 'U', 'U', 'A', 'T', 'T'};
        QCOMPARE(decodedRow(0, row, Buffer(7)), row);
        QCOMPARE(decodedRow(1, {3, 'U', 0, 'A', 1, 'T'}, Buffer(7)), row);
        QCOMPARE(decodedRow(2, {0xFD, 'U', 0, 'A', 0xFF, 'T'}, Buffer(7)), row);
        QCOMPARE(decodedRow(2, {0xFD, 'U', 2, 'A', 'T', 'T'}, Buffer(7)), row);
        QCOMPARE(encodedRow(1, row), (Buffer{3, 'U', 0, 'A', 1, 'T'}));
        QCOMPARE(encodedRow(2, row).size(), 6U);
    }

    void guideExampleOfMethod3() {
        const std::vector<Buffer> rows{
            {0, 0, 0, 0, 0}, {0, 0xFF, 0, 0, 0}, {0, 0xFF, 0xF0, 0, 0}, {0x0F, 0xFF, 0xF0, 0xAA, 0xAA}};
        const std::vector<Buffer> transfers{{0x01, 0xFF}, {0x02, 0xF0}, {0x00, 0x0F, 0x22, 0xAA, 0xAA}};
        for (std::size_t i = 0; i < transfers.size(); ++i) {
            QCOMPARE(decodedRow(3, transfers[i], rows[i]), rows[i + 1]);
            QCOMPARE(encodedRow(3, rows[i + 1], rows[i]), transfers[i]);
        }
    }

    void guideExampleOfOffsetBytes() {
        const auto opcodes = explainRow(3, Buffer{31, 255, 175, 0xAA});
        QCOMPARE(opcodes.size(), 1U);
        QCOMPARE(opcodes[0].rowOffset, 461U);
        QCOMPARE(opcodes[0].offsetBytes, 2U);
        QCOMPARE(opcodes[0].meaning, "skip 461, then 1 literal byte");
    }

    void guideExampleOfMethod5() {
        const QByteArray outer = "030009 E0FFF000FFFF000FFF 030009 E00000FFF00FFF0000 030009 E0FFF000FFFF000FFF";
        const QByteArray data = QByteArray::fromHex(outer + "010006 00FF050000FF 050003" + outer);
        QCOMPARE(data.size(), 84);
        const Buffer block(data.begin(), data.end());
        std::vector<Buffer> rows{Buffer(8)};
        for (auto entry = adaptiveEntryAt(block, 0); entry;
             entry = adaptiveEntryAt(block, entry->offset + entry->length)) {
            Buffer row = rows.back();
            decodeRow(entry->method, entry->data, row);
            rows.insert(rows.end(), entry->kind == AdaptiveEntry::Kind::Duplicate ? entry->count : 1, row);
        }
        QCOMPARE(rows.size(), 11U);
        QCOMPARE(rows[7], (Buffer{0xFF, 0, 0, 0, 0, 0, 0, 0xFF}));
        QCOMPARE(rows[9], (Buffer{0, 0, 0xFF, 0xF0, 0x0F, 0xFF, 0, 0}));
    }

    void adaptiveEntriesEndWithTheirBlock() {
        using Kind = AdaptiveEntry::Kind;
        QCOMPARE(adaptiveEntryAt(Buffer{4, 1, 2}, 0)->kind, Kind::Empty);
        QCOMPARE(adaptiveEntryAt(Buffer{4, 1, 2}, 0)->count, 258U);
        QCOMPARE(adaptiveEntryAt(Buffer{0, 0}, 0)->kind, Kind::Short);
        QCOMPARE(adaptiveEntryAt(Buffer{6, 0, 0, 9, 9}, 0)->kind, Kind::Unsupported);
        QCOMPARE(adaptiveEntryAt(Buffer{6, 0, 0, 9, 9}, 0)->length, 5U);
        QVERIFY(adaptiveEntryAt(Buffer{0, 0, 9, 1}, 0)->truncated);
    }

    void method9RunsAreTwoMoreThanTheirCount() {
        QCOMPARE(decodedRow(9, {0xA1, 7, 0x09, 1, 2}, Buffer(8, 5)), (Buffer{5, 7, 7, 7, 5, 1, 2, 5}));
    }

    void method10TakesPixelsFromEachSource() {
        const Buffer seed{10, 10, 10, 20, 20, 20, 30, 30, 30, 40, 40, 40, 50, 50, 50, 60, 60, 60};
        // Red; north-east; red + 1, green - 1, blue + 4; skip 1 and west; cached.
        const Buffer data{0x00, 0x7F, 0x80, 0x00, 0x40, 0x00, 0x87, 0xE2, 0x28, 0x60};
        QCOMPARE(decodedRow(10, data, seed),
                 (Buffer{255, 0, 0, 30, 30, 30, 31, 29, 34, 40, 40, 40, 40, 40, 40, 31, 29, 34}));
    }

    void aLastControlByteIsIgnored() {
        for (const int number : {2, 3, 9, 10}) {
            Buffer row(6, 8);
            const RowResult result = decodeRow(number, Buffer{0x01}, row);
            QCOMPARE(result.status, RowStatus::Truncated);
            QCOMPARE(result.extent, 0U);
            QCOMPARE(row, Buffer(6, 8));
        }
    }

    void aCutLiteralUsesWhatIsThere() {
        QCOMPARE(decodedRow(3, {0xE1, 1, 2}, Buffer(5, 9)), (Buffer{9, 1, 2, 9, 9}));
        QCOMPARE(decodedRow(2, {6, 1, 2}, Buffer(4, 9)), (Buffer{1, 2, 0, 0}));
    }

    void oddRunLengthLeavesTheRow() {
        Buffer row(4, 9);
        QCOMPARE(decodeRow(1, Buffer{1, 2, 3}, row).status, RowStatus::OddLength);
        QCOMPARE(row, Buffer(4, 9));
    }

    void decodesTheReferenceEncoders() {
        std::mt19937 random(1);
        for (const int number : rowMethods) {
            Buffer seed(3000, 0xFE);
            for (int i = 0; i < 200; ++i) {
                const Buffer row = test::rowAfter(seed, number == 10 ? 3 : 1, random);
                QCOMPARE(decodeRow(number, test::encodeAnyhow(number, row, seed, random), seed).status,
                         RowStatus::Complete);
                QCOMPARE(seed, row);
            }
        }
    }

    void encodersRoundTripAndBeatTheReference() {
        std::mt19937 random(2);
        for (const int number : encodableMethods) {
            Buffer seed(2000);
            for (int i = 0; i < 200; ++i) {
                const Buffer row = test::rowAfter(seed, 1, random);
                const Buffer encoded = encodedRow(number, row, seed);
                QCOMPARE(decodedRow(number, encoded, seed), row);
                QVERIFY(encoded.size() <= test::encodeAnyhow(number, row, seed, random).size() + 2);
                seed = row;
            }
        }
    }

    void encodersTakeMissingBytesAsZero() {
        for (const int number : encodableMethods) {
            QCOMPARE(decodedRow(number, encodedRow(number, {1}, {1, 2, 3}), {1, 2, 3}), (Buffer{1, 0, 0}));
            QCOMPARE(decodedRow(number, encodedRow(number, {1, 0, 3}, {7}), {7, 0, 0}), (Buffer{1, 0, 3}));
            QVERIFY(encodedRow(number, Buffer(9)).empty());
        }
    }

    void noiseStaysInTheRowAndOpcodesCoverIt() {
        std::mt19937 random(3);
        for (int i = 0; i < 6000; ++i) {
            const int number = rowMethods[i % rowMethods.size()];
            const Buffer data = test::rowAfter(Buffer(random() % 40, 255), 1, random);
            const std::size_t width = random() % 100;
            Buffer row(120, 0x55);
            const RowResult result = decodeRow(number, data, MutableBytes(row).first(width));
            QVERIFY(std::ranges::all_of(slice(row, std::min(width, result.extent)), [](int b) { return b == 0x55; }));
            std::size_t covered = 0;
            std::size_t extent = 0;
            for (const Opcode& opcode : explainRow(number, data)) {
                QCOMPARE(opcode.offset, covered);
                covered += opcode.length;
                extent += opcode.skipped + opcode.rowLength;
            }
            QCOMPARE(covered, data.size());
            QCOMPARE(extent, result.extent);
        }
    }
};

PCLSCOPE_SUITE(RowCodecTest)
#include "row_codec_test.moc"
