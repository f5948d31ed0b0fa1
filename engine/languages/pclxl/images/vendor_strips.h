#pragma once

#include "engine/codec/jpeg.h"

/// The data of JetReady and FastRaster. HP has published neither; the layouts are those that HPLIP and pxljr send.
namespace pcl::xl {

struct FastRasterHeader {
    static constexpr std::size_t size = 25;
    static constexpr int raw = 2;
    static constexpr int deltaPlus = 24;

    int resolution = 0;
    int compression = 0;
    int width = 0; ///< In dots, as are the next three.
    int height = 0;
    int left = 0;
    int top = 0;
    int bitsPerPixel = 0;
};

FastRasterHeader fastRasterHeader(Bytes strip);

/// JetReady's data is records, each a kind and a length with their low bytes first.
struct JetReadyRecord {
    static constexpr std::size_t head = 6;
    static constexpr unsigned quantisers = 0x8000;
    static constexpr unsigned control = 0x8001;
    static constexpr unsigned lossless = 0x9011;
    static constexpr unsigned jpeg = 0x9021;

    unsigned kind = 0;
    Bytes data;
};

JetReadyRecord jetReadyRecord(Bytes bytes);

/// From the data that begins an image.
std::array<JpegQuantiser, 3> jetReadyQuantisers(Bytes data);

/// JetReady's JPEG has a colour space of its own: half of red, and half of its differences from green and from blue.
void jetReadyToRgb(MutableBytes pixels);

/// For the data of a VendorUnique, which starts at `offset` in the job.
Fields vendorFields(std::uint32_t extensionNumber, Bytes data, Offset offset);

} // namespace pcl::xl
