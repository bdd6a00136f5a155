(declare-datatype Plan ((file) (merge (front Plan) (cut Int) (back Plan))))
(declare-const p Plan)

(define-fun part ((f Int) (blocks Int) (first Int) (last Int)) Int (ite (<= first f last) blocks 0))
(define-fun span ((a Int) (b Int)) Int
  (+ (part 1 7 a b) (part 2 2 a b) (part 3 19 a b) (part 4 4 a b) (part 5 11 a b)
    (part 6 3 a b) (part 7 25 a b) (part 8 6 a b) (part 9 9 a b)))
(define-fun-rec covers ((q Plan) (first Int) (last Int)) Bool
  (match q ((file (= first last))
    ((merge a k b) (and (<= first k) (< k last) (covers a first k) (covers b (+ k 1) last))))))
(define-fun-rec moved ((q Plan) (first Int) (last Int)) Int
  (match q ((file 0) ((merge a k b) (+ (span first last) (moved a first k) (moved b (+ k 1) last))))))

(assert (and (covers p 1 9) (<= (moved p 1 9) 256)))
(check-sat)
