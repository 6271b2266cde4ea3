package org.separatrix.toolbox.linear;

/** Products and norms of plain arrays; a matrix is an array of rows. No argument is changed. */
public final class Dense {
    private Dense() {}

    /** The product Ax. */
    public static double[] multiply(double[][] matrix, double[] x) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(matrix[i], x);
        }
        return product;
    }

    /** The scalar product, over the length of the first vector. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The largest absolute value of an entry; NaN if one is. */
    public static double norm(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** Whether every entry is finite. */
    public static boolean isFinite(double[] vector) {
        return Double.isFinite(norm(vector));
    }
}
