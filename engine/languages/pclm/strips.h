#pragma once

#include "engine/base/affine.h"
#include "engine/languages/pclm/objects.h"
#include "engine/page/recorder.h"

namespace pcl::pclm {

/// How a stream is compressed, if PCLm allows that.
std::optional<int> methodOf(const Object& stream);

/// A stream's data, up to `most` bytes, for any method but JPEG.
struct Unpacked {
    Buffer bytes;
    std::string fault;
};

Unpacked unpacked(Bytes data, int method, std::size_t most);

/// Decodes the strips of the page that is being recorded. Those that follow each other down the page are one raster.
class StripDecoder {
public:
    explicit StripDecoder(PageRecorder& recorder) : recorder_(recorder) {}

    /// `place` takes the unit square to the sheet, with the strip's first pixel at its origin.
    void draw(const Object& strip, const Affine& place, const Box& sheet);

private:
    struct Picture {
        int width = 0;
        int height = 0;
        int components = 3;
        int bits = 8;
        int method = 0;

        std::size_t rowBytes() const { return bytesForBits(static_cast<std::size_t>(width) * components * bits); }
    };

    std::optional<Picture> pictureOf(const Object& strip);
    void prepareBlock(const Picture& picture, const Affine& place, const Box& sheet);
    void decode(const Picture& picture, Bytes data);
    void addRow(Bytes pixels, Bytes encoded, const Picture& picture);

    PageRecorder& recorder_;
    // Most strips of a page are blank, and the same as the one before.
    Bytes latestData_;
    std::pair<int, std::size_t> latestForm_;
    Unpacked latest_;
};

} // namespace pcl::pclm
