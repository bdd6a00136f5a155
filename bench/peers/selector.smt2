(declare-datatype Chart ((off) (on) (probe (place Int) (clear Chart) (raised Chart))))
(declare-const t Chart)

(define-fun odd ((k Int)) Bool (= (mod k 2) 1))
(define-fun bit ((input Int) (p Int)) Bool
  (ite (= p 0) (odd input) (ite (= p 1) (odd (div input 2)) (ite (= p 2) (odd (div input 4))
    (ite (= p 3) (odd (div input 8)) (ite (= p 4) (odd (div input 16)) (odd (div input 32))))))))
(define-fun-rec size ((s Chart)) Int (match s (((probe p a b) (+ 1 (size a) (size b))) (other 0))))
(define-fun-rec says ((s Chart) (input Int)) Bool
  (match s ((off false) (on true) ((probe p a b) (ite (bit input p) (says b input) (says a input))))))
(define-fun-rec right-below ((s Chart) (limit Int)) Bool
  (ite (= limit 0) true
    (let ((input (- limit 1))) (and (= (says s input) (bit input (+ 2 (mod input 4)))) (right-below s input)))))

(assert (and (<= (size t) 7) (right-below t 64)))
(check-sat)
